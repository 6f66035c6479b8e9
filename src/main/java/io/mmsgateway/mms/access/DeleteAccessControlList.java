package io.mmsgateway.mms.access;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;

/** Deletes an access control list (9.6). */
@Changes
public interface DeleteAccessControlList {
  record Request(String value) implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
