package io.mmsgateway.mms.domain;

import io.mmsgateway.mms.ApplicationReference;
import io.mmsgateway.mms.CallsBack;
import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.file.FileName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Has the device load a domain from a file (11.10). */
@Changes
@CallsBack
public interface LoadDomainContent {
  record Request(
      @Tag(0) String domainName,
      @Tag(1) @Nullable List<String> listOfCapabilities,
      @Tag(2) boolean sharable,
      @Tag(4) FileName fileName,
      @Tag(5) @Needs(BuildingBlock.TPY) @Nullable ApplicationReference thirdParty)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
