package io.mmsgateway.mms.domain;

import io.mmsgateway.mms.CallsBack;
import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.SentBy;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.file.FileName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The device asks for one of the client's files, as a domain (11.8). */
@Changes
@SentBy(SentBy.Role.SERVER)
@CallsBack
public interface RequestDomainDownload {
  record Request(
      @Tag(0) String domainName,
      @Tag(1) @Nullable List<String> listOfCapabilities,
      @Tag(2) boolean sharable,
      @Tag(4) FileName fileName)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
