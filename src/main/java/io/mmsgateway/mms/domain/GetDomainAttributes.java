package io.mmsgateway.mms.domain;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.Names;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks for a domain's state and users (11.13). */
public interface GetDomainAttributes {
  record Request(String value) implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(0) List<String> listOfCapabilities,
      @Tag(1)
          @Names(
              "non-existent loading ready in-use complete incomplete - d1 d2 d3 d4 d5 d6 d7 d8 d9")
          int state,
      @Tag(2) boolean mmsDeletable,
      @Tag(3) boolean sharable,
      @Tag(4) List<String> listOfProgramInvocations,
      @Tag(5) int uploadInProgress,
      @Tag(6) @Nullable String accessControlList)
      implements ConfirmedResponse {}

  int LOADING = 1;
  int READY = 2;
  int IN_USE = 3;
}
