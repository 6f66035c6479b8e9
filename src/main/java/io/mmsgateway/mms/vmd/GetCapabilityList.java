package io.mmsgateway.mms.vmd;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists what a device is capable of, a page at a time (10.8). */
public interface GetCapabilityList {
  record Request(@Nullable String continueAfter) implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(0) List<String> listOfCapabilities, @Tag(1) @Default("true") boolean moreFollows)
      implements ConfirmedResponse {}
}
