package io.mmsgateway.mms.event;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.Modifier;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.RequestDetail;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks what an event action does (20.4). */
public interface GetEventActionAttributes {
  record Request(ObjectName value) implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(0) @Default("false") boolean mmsDeletable,
      @Tag(1) List<Modifier> listOfModifier,
      @Tag(2) ConfirmedRequest<?> confirmedServiceRequest,
      @Tag(79) @Nullable RequestDetail csExtension,
      @Tag(3) @Nullable String accessControlList)
      implements ConfirmedResponse {}
}
