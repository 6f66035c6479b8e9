package io.mmsgateway.osi;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.mmsgateway.ber.ObjectIdentifier;
import io.mmsgateway.ber.Octets;

/** What a caller proves itself with in ACSE. No {@code toString} shows it. */
public sealed interface Authentication {
  /** ACSE's own mechanism. */
  record Password(Octets octets) implements Authentication {
    public static Password of(String text) {
      return new Password(Octets.of(text.getBytes(UTF_8)));
    }

    @Override
    public String toString() {
      return "a password";
    }
  }

  /** One BER value of the syntax that {@code mechanism} names. */
  record ByMechanism(ObjectIdentifier mechanism, Octets value) implements Authentication {
    @Override
    public String toString() {
      return "a value of " + mechanism;
    }
  }
}
