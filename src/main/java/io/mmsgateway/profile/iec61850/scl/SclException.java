package io.mmsgateway.profile.iec61850.scl;

/** A file that is not SCL; the message says where and why, for the user. */
public final class SclException extends RuntimeException {
  public SclException(String message) {
    super(message, null, false, false);
  }
}
