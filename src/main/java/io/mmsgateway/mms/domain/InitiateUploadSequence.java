package io.mmsgateway.mms.domain;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;

/** Begins to read a domain's content (11.5). */
public interface InitiateUploadSequence {
  /** The domain's name. */
  record Request(String value) implements ConfirmedRequest<Response> {}

  record Response(@Tag(0) int ulsmID, @Tag(1) List<String> listOfCapabilities)
      implements ConfirmedResponse {}
}
