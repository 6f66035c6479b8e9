package io.mmsgateway.outbox;

/** The store cannot be used; the message says why, for the user. */
public final class OutboxException extends RuntimeException {
  OutboxException(String message) {
    super(message);
  }

  OutboxException(String message, Exception cause) {
    super(message + ": " + cause.getMessage(), cause);
  }
}
