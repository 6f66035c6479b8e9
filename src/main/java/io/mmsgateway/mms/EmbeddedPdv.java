package io.mmsgateway.mms;

import io.mmsgateway.ber.BerTag;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.asn1.Coded;
import io.mmsgateway.mms.asn1.Leaf;
import io.mmsgateway.mms.asn1.Leaves;
import io.mmsgateway.mms.asn1.Schemas;

/** An EMBEDDED PDV, as the octets inside it. Only the 2003 edition has it. */
@Coded(EmbeddedPdv.Opaque.class)
public record EmbeddedPdv(Octets contents) {
  static final class Opaque extends Leaf<EmbeddedPdv> {
    Opaque() {
      super(
          Leaf.Ber.constructed(BerTag.EMBEDDED_PDV, EmbeddedPdv::new, EmbeddedPdv::contents),
          value -> Leaves.OCTETS.toJson(value.contents()),
          json -> new EmbeddedPdv(Leaves.OCTETS.fromJson(json)),
          Schemas.string("The BER inside an EMBEDDED PDV, in hexadecimal"));
    }
  }
}
