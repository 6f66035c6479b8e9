package io.mmsgateway.mms.event;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;

/** Ends enrollments: by name, or all those of a condition or an action (21.3). */
@Changes
public interface DeleteEventEnrollment {
  sealed interface Request extends ConfirmedRequest<Response> {}

  @Tag(0)
  record Specific(List<ObjectName> value) implements Request {}

  @Tag(1)
  record Ec(ObjectName value) implements Request {}

  @Tag(2)
  record Ea(ObjectName value) implements Request {}

  /** How many were not deleted. */
  record Response(long value) implements ConfirmedResponse {}
}
