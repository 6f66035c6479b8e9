package io.mmsgateway.osi;

import org.jspecify.annotations.Nullable;

/**
 * What the called side accepts.
 *
 * @param address what callers must name exactly; null accepts any address
 * @param tpduSize the largest transport PDU to confirm; a larger one ends the connection
 */
public record Called(@Nullable OsiAddress address, @Nullable String password, int tpduSize) {
  /** Leaves the password out. */
  @Override
  public String toString() {
    return "called " + address;
  }
}
