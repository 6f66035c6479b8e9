package io.mmsgateway.mms.event;

import io.mmsgateway.mms.asn1.CamelCase;

/** EE-State. */
@CamelCase
public enum EnrollmentState {
  DISABLED,
  IDLE,
  ACTIVE,
  ACTIVE_NO_ACK_A,
  IDLE_NO_ACK_I,
  IDLE_NO_ACK_A,
  IDLE_ACKED,
  ACTIVE_ACKED,
  UNDEFINED
}
