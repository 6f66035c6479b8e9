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
import org.jspecify.annotations.Nullable;

/** Has the device store a domain in a file (11.11). */
@Changes
@CallsBack
public interface StoreDomainContent {
  record Request(
      @Tag(0) String domainName,
      @Tag(1) FileName fileName,
      @Tag(2) @Needs(BuildingBlock.TPY) @Nullable ApplicationReference thirdParty)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
