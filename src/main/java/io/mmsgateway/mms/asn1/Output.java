package io.mmsgateway.mms.asn1;

import io.mmsgateway.ber.BerWriter;

/**
 * Where a value is written.
 *
 * @param version the negotiated minor version, which decides where the editions differ
 * @param unicode whether the char building block makes names UTF-8 strings
 */
public record Output(BerWriter ber, int version, boolean unicode) {
  /** The minor version of ISO 9506:2003. */
  public static final int VERSION_2003 = 4;

  public Output(BerWriter ber, int version) {
    this(ber, version, false);
  }
}
