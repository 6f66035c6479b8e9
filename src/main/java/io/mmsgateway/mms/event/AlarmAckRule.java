package io.mmsgateway.mms.event;

/** Which notifications must be acknowledged. */
public enum AlarmAckRule {
  NONE,
  SIMPLE,
  ACK_ACTIVE,
  ACK_ALL
}
