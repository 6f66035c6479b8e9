package io.mmsgateway.profile.iec61850;

import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Spelling;

/** Why a device refuses a control, or gives it up. */
public enum AddCause {
  @Name("unknown-cause")
  UNKNOWN,
  NOT_SUPPORTED,
  BLOCKED_BY_SWITCHING_HIERARCHY,
  SELECT_FAILED,
  INVALID_POSITION,
  POSITION_REACHED,
  PARAMETER_CHANGE_IN_EXECUTION,
  STEP_LIMIT,
  BLOCKED_BY_MODE,
  BLOCKED_BY_PROCESS,
  BLOCKED_BY_INTERLOCKING,
  BLOCKED_BY_SYNCHROCHECK,
  COMMAND_ALREADY_IN_EXECUTION,
  BLOCKED_BY_HEALTH,
  ONE_OF_N_CONTROL,
  ABORTION_BY_CANCEL,
  TIME_LIMIT_OVER,
  ABORTION_BY_TRIP,
  OBJECT_NOT_SELECTED,
  OBJECT_ALREADY_SELECTED,
  NO_ACCESS_AUTHORITY,
  ENDED_WITH_OVERSHOOT,
  ABORTION_DUE_TO_DEVIATION,
  ABORTION_BY_COMMUNICATION_LOSS,
  BLOCKED_BY_COMMAND,
  @Name("no-cause")
  NONE,
  INCONSISTENT_PARAMETERS,
  LOCKED_BY_OTHER_CLIENT;

  /** Vendors have causes of their own, most of them negative. */
  public static String nameOf(long number) {
    return number >= 0 && number < values().length
        ? Spelling.of(values()[(int) number])
        : "vendor-cause";
  }
}
