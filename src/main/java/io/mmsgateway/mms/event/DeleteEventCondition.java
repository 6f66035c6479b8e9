package io.mmsgateway.mms.event;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;

/** Deletes event conditions (19.3). */
@Changes
public interface DeleteEventCondition {
  sealed interface Request extends ConfirmedRequest<Response> {}

  /** How many were not deleted. */
  record Response(long value) implements ConfirmedResponse {}

  @Tag(0)
  record Specific(List<ObjectName> value) implements Request {}

  @Tag(1)
  record AaSpecific() implements Request {}

  @Tag(2)
  record Domain(String value) implements Request {}

  @Tag(3)
  record Vmd() implements Request {}
}
