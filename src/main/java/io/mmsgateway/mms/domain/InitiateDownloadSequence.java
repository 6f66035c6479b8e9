package io.mmsgateway.mms.domain;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;

/** Has the device create a domain and ask for its content (11.2). */
@Changes
public interface InitiateDownloadSequence {
  record Request(
      @Tag(0) String domainName, @Tag(1) List<String> listOfCapabilities, @Tag(2) boolean sharable)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
