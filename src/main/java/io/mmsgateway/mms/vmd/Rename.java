package io.mmsgateway.mms.vmd;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Tag;

/** Gives an object another identifier (10.7). */
@Changes
public interface Rename {
  record Request(
      @Tag(0) ObjectClass objectClass, @Tag(1) ObjectName currentName, @Tag(2) String newIdentifier)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
