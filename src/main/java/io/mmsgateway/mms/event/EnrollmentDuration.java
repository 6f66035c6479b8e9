package io.mmsgateway.mms.event;

/** EE-Duration: whether an enrollment outlasts its association. */
public enum EnrollmentDuration {
  CURRENT,
  PERMANENT
}
