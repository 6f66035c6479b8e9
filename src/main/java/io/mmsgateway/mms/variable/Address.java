package io.mmsgateway.mms.variable;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.asn1.Before2003;
import io.mmsgateway.mms.asn1.Tag;

/** Where an unnamed variable is (ISO/IEC TR 13345, 4.70). */
public sealed interface Address {
  @Tag(0)
  record NumericAddress(long value) implements Address {}

  @Tag(value = 1, explicit = true)
  @Before2003(1)
  record SymbolicAddress(String value) implements Address {}

  @Tag(2)
  record UnconstrainedAddress(Octets value) implements Address {}
}
