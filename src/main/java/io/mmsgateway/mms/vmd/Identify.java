package io.mmsgateway.mms.vmd;

import io.mmsgateway.ber.ObjectIdentifier;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks who made a device (10.6). */
public interface Identify {
  record Request() implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(0) String vendorName,
      @Tag(1) String modelName,
      @Tag(2) String revision,
      @Tag(3) @Nullable List<ObjectIdentifier> listOfAbstractSyntaxes)
      implements ConfirmedResponse {}
}
