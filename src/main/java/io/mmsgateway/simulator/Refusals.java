package io.mmsgateway.simulator;

import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ServiceError;

/** The errors that many services share, to be thrown. */
final class Refusals {
  private Refusals() {}

  static MmsException missing() {
    return MmsException.of("access", "object-non-existent");
  }

  static MmsException denied() {
    return MmsException.of("access", "object-access-denied");
  }

  static MmsException wrongState() {
    return MmsException.of("service", "object-state-conflict");
  }

  static MmsException inconsistent() {
    return MmsException.of("definition", "object-attribute-inconsistent");
  }

  static MmsException full() {
    return MmsException.of("resource", "memory-unavailable");
  }

  /** The same error, with what its service adds. */
  static MmsException with(Throwable failure, ServiceError.Specific detail) {
    return MmsException.of(MmsException.from(failure).toServiceError().with(detail));
  }
}
