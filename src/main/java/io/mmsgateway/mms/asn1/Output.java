package io.mmsgateway.mms.asn1;

import io.mmsgateway.ber.BerWriter;

/**
 * Where a value is written.
 *
 * @param version the negotiated minor version, which decides where the editions differ
 */
public record Output(BerWriter ber, int version) {
  /** The minor version of ISO 9506:2003. */
  public static final int VERSION_2003 = 4;
}
