package io.mmsgateway.mms.event;

/** A change of an event condition's state, in the order of the bits of Transitions. */
public enum Transition {
  IDLE_TO_DISABLED,
  ACTIVE_TO_DISABLED,
  DISABLED_TO_IDLE,
  ACTIVE_TO_IDLE,
  DISABLED_TO_ACTIVE,
  IDLE_TO_ACTIVE,
  ANY_TO_DELETED;

  public static Transition between(ConditionState from, ConditionState to) {
    return valueOf(from.name() + "_TO_" + to.name());
  }
}
