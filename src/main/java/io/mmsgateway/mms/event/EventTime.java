package io.mmsgateway.mms.event;

import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.data.TimeOfDay;

/** When a transition happened; a device with no clock numbers its transitions. */
public sealed interface EventTime {
  @Tag(0)
  @Name("timeOfDay")
  record At(TimeOfDay value) implements EventTime {}

  @Tag(1)
  record TimeSequenceIdentifier(long value) implements EventTime {}

  @Tag(2)
  record Undefined() implements EventTime {}
}
