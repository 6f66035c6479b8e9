package io.mmsgateway.mms.association;

/** Thrown by a listener to have a request rejected, with the standard's name of the reason. */
public final class Rejection extends RuntimeException {
  private final String reason;

  public Rejection(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  String reason() {
    return reason;
  }
}
