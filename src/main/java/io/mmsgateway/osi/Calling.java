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
    ObjectIdentifier abstractSyntax,
    @Nullable Authentication authentication,
    int tpduSize,
    int sourceReference) {
  /** Devices in the field use this context, though ISO 9506-2:2003 (A.7) names 1.0.9506.2.5. */
  public static final ObjectIdentifier FIELD_CONTEXT = ObjectIdentifier.parse("1.0.9506.2.3");

  public static final ObjectIdentifier MMS_SYNTAX = ObjectIdentifier.parse("1.0.9506.2.1");

  /** That of ISA-S72.02 (7.2.2). */
  public static final ObjectIdentifier PROCESS_SYNTAX = ObjectIdentifier.parse("1.0.9506.6.1");

  public static final Calling DEFAULT =
      new Calling(
          OsiAddress.DEFAULT_LOCAL,
          OsiAddress.DEFAULT_REMOTE,
          FIELD_CONTEXT,
          MMS_SYNTAX,
          null,
          8192,
          1);

  public Calling to(OsiAddress otherRemote, @Nullable Authentication proof) {
    return new Calling(
        local, otherRemote, applicationContext, abstractSyntax, proof, tpduSize, sourceReference);
  }
}
