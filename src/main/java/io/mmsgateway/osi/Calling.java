package io.mmsgateway.osi;

import io.mmsgateway.ber.ObjectIdentifier;
import org.jspecify.annotations.Nullable;

/**
 * What the calling side asks for.
 *
 * @param tpduSize the largest transport PDU to propose: a power of two from 128 to 8192
 * @param sourceReference the transport reference; some devices dislike 0
 */
public record Calling(
    OsiAddress local,
    OsiAddress remote,
    ObjectIdentifier applicationContext,
    @Nullable String password,
    int tpduSize,
    int sourceReference) {

  /** Devices in the field use this context, though ISO 9506-2:2003 (A.7) names 1.0.9506.2.5. */
  public static final ObjectIdentifier FIELD_CONTEXT = ObjectIdentifier.parse("1.0.9506.2.3");

  public static final Calling DEFAULT =
      new Calling(
          OsiAddress.DEFAULT_LOCAL, OsiAddress.DEFAULT_REMOTE, FIELD_CONTEXT, null, 8192, 1);

  /** Leaves the password out. */
  @Override
  public String toString() {
    return local + " calling " + remote;
  }
}
