package io.mmsgateway.mms.event;

import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Range;
import io.mmsgateway.mms.asn1.Tag;
import org.jspecify.annotations.Nullable;

/** Which alarms a summary is to have (18.5, 18.6). */
public record AlarmFilter(
    @Tag(0) @Default("true") boolean enrollmentsOnly,
    @Tag(1) @Default("true") boolean activeAlarmsOnly,
    @Tag(2) @Default("\"not-acked\"") Acknowledgement acknowledgementFilter,
    @Tag(3) @Default("{\"mostSevere\": 0, \"leastSevere\": 127}") Severities severityFilter,
    @Tag(5) @Nullable ObjectName continueAfter) {
  public enum Acknowledgement {
    NOT_ACKED,
    ACKED,
    ALL
  }

  public record Severities(
      @Tag(0) @Range(max = 127) long mostSevere, @Tag(1) @Range(max = 127) long leastSevere) {}
}
