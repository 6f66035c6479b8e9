package io.mmsgateway.mms.program;

import io.mmsgateway.mms.asn1.Tag;

/** How long a robot's program runs (12.4). */
public sealed interface StartCount {
  String ONE_CYCLE = "{\"cycleCount\": 1}";

  @Tag(0)
  record NoLimit() implements StartCount {}

  @Tag(1)
  record CycleCount(int value) implements StartCount {}

  @Tag(2)
  record StepCount(int value) implements StartCount {}
}
