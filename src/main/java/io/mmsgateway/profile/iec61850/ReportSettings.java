package io.mmsgateway.profile.iec61850;

import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.variable.VariablePath;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a user wants of a report control block. Null leaves a setting to the device.
 *
 * @param variables the members of a data set to create; empty for none
 * @param purge whether to empty the buffer when there is no entry to resume from
 * @param reservation for how long a buffered block is kept for the gateway while it is away
 */
public record ReportSettings(
    @Nullable Set<Trigger> triggers,
    @Nullable Duration integrity,
    @Nullable Duration bufferTime,
    Set<Report.Option> fields,
    @Nullable String reportId,
    @Nullable ObjectName dataSet,
    List<VariablePath> variables,
    boolean interrogate,
    boolean purge,
    Duration reservation) {
  public static final ReportSettings USUAL =
      new ReportSettings(
          null,
          null,
          null,
          Set.of(
              Report.Option.SEQUENCE_NUMBER,
              Report.Option.TIME_STAMP,
              Report.Option.REASON,
              Report.Option.DATA_SET,
              Report.Option.CONF_REVISION),
          null,
          null,
          List.of(),
          true,
          false,
          Duration.ofSeconds(60));

  public boolean choosesDataSet() {
    return dataSet != null || !variables.isEmpty();
  }
}
