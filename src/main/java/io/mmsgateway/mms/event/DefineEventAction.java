package io.mmsgateway.mms.event;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.Modifier;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.RequestDetail;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stores a request, to be carried out on events (20.2). */
@Changes
public interface DefineEventAction {
  record Request(
      @Tag(0) ObjectName eventActionName,
      @Tag(1) @Nullable List<Modifier> listOfModifier,
      @Tag(2) ConfirmedRequest<?> confirmedServiceRequest,
      @Tag(79) @Nullable RequestDetail csExtension)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
