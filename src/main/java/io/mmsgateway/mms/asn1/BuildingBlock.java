package io.mmsgateway.mms.asn1;

import java.util.Locale;

/**
 * The parameter conformance building blocks, in the order of their bits (ISO/IEC TR 13345, 4.28).
 */
public enum BuildingBlock {
  STR1,
  STR2,
  VNAM,
  VALT,
  VADR,
  VSCA,
  TPY,
  VLIS,
  REAL,
  RESERVED,
  CEI,
  ACO,
  SEM,
  CSR,
  CSNC,
  CSPLC,
  CSPI,
  CHAR,
  DES,
  DEI,
  RECL;

  /** How many are in ParameterSupportOptions; the rest are in AdditionalCBBOptions. */
  public static final int BASIC = 18;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
