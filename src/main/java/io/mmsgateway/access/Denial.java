package io.mmsgateway.access;

/** A credential is not taken. The message never holds it. */
public final class Denial extends RuntimeException {
  private final boolean undecided;

  Denial(String reason) {
    this(reason, false);
  }

  Denial(String reason, boolean undecided) {
    super(reason, null, false, false);
    this.undecided = undecided;
  }

  /** Whether it could not be checked just now, and may yet be good. */
  public boolean isUndecided() {
    return undecided;
  }
}
