package io.mmsgateway.osi;

import io.mmsgateway.ber.ObjectIdentifier;
import io.mmsgateway.ber.Octets;
import org.jspecify.annotations.Nullable;

/** One end of an association. An empty selector, and a null title or qualifier, are left out. */
public record OsiAddress(
    Octets tsel,
    Octets ssel,
    Octets psel,
    @Nullable ObjectIdentifier apTitle,
    @Nullable Integer aeQualifier) {

  /** What most devices answer to. */
  public static final OsiAddress DEFAULT_REMOTE = usual("1.1.1.999.1");

  public static final OsiAddress DEFAULT_LOCAL = usual("1.1.1.999");

  private static OsiAddress usual(String apTitle) {
    return new OsiAddress(
        Octets.ofHex("0001"),
        Octets.ofHex("0001"),
        Octets.ofHex("00000001"),
        ObjectIdentifier.parse(apTitle),
        12);
  }
}
