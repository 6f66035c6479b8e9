package io.mmsgateway.mms.program;

/** ProgramInvocationState. */
public enum ProgramState {
  NON_EXISTENT,
  UNRUNNABLE,
  IDLE,
  RUNNING,
  STOPPED,
  STARTING,
  STOPPING,
  RESUMING,
  RESETTING
}
