package io.mmsgateway.mms;

import io.mmsgateway.ber.BerTag;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.asn1.Coded;
import io.mmsgateway.mms.asn1.Leaf;
import io.mmsgateway.mms.asn1.Leaves;
import io.mmsgateway.mms.asn1.Schemas;

/** An EXTERNAL, as the octets inside it: what they mean is between the caller and the device. */
@Coded(External.Opaque.class)
public record External(Octets contents) {
  static final class Opaque extends Leaf<External> {
    Opaque() {
      super(
          Leaf.Ber.constructed(BerTag.EXTERNAL, External::new, External::contents),
          value -> Leaves.OCTETS.toJson(value.contents()),
          json -> new External(Leaves.OCTETS.fromJson(json)),
          Schemas.string("The BER inside an EXTERNAL, in hexadecimal"));
    }
  }
}
