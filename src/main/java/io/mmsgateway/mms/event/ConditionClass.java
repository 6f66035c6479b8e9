package io.mmsgateway.mms.event;

/** EC-Class. */
public enum ConditionClass {
  NETWORK_TRIGGERED,
  MONITORED
}
