package io.mmsgateway.profile.process;

import io.mmsgateway.ber.BerException;
import io.mmsgateway.ber.BerReader;
import io.mmsgateway.ber.BerTag;
import io.mmsgateway.ber.BerWriter;
import io.mmsgateway.ber.ObjectIdentifier;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.asn1.Output;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.osi.Authentication;
import org.jspecify.annotations.Nullable;

/** The authentication value of ISA-S72.02 (7.1). */
public record Credentials(
    String user, @Nullable Octets password, @Nullable Integer privilegeClassification) {
  private static final ObjectIdentifier MECHANISM = ObjectIdentifier.parse("1.0.9506.6.3");

  /** Null for any other kind of authentication. */
  public static @Nullable Credentials of(Authentication authentication) {
    try {
      return authentication instanceof Authentication.ByMechanism given
              && given.mechanism().equals(MECHANISM)
          ? Syntaxes.of(Credentials.class)
              .expect(new BerReader(given.value().toBuffer()), "credentials")
          : null;
    } catch (BerException e) {
      return null;
    }
  }

  public Authentication toAuthentication() {
    BerWriter out = new BerWriter();
    Syntaxes.of(Credentials.class).write(new Output(out, 1), BerTag.SEQUENCE, this);
    return new Authentication.ByMechanism(MECHANISM, Octets.copyOf(out.toBuffer()));
  }

  /** Leaves the password out. */
  @Override
  public String toString() {
    return user;
  }
}
