package io.mmsgateway.mms.access;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.Tag;

/** Creates an access control list (9.3). */
@Changes
public interface DefineAccessControlList {
  record Request(
      @Tag(0) String accessControlListName,
      @Tag(1) AccessCondition.Elements accessControlListElements)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
