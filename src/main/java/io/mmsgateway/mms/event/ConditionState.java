package io.mmsgateway.mms.event;

/** EC-State. */
public enum ConditionState {
  DISABLED,
  IDLE,
  ACTIVE
}
