package io.mmsgateway.ber;

/** Octets that are not the encoding that was expected. */
public final class BerException extends RuntimeException {
  private final boolean tooDeep;

  public BerException(String message) {
    this(message, false);
  }

  private BerException(String message, boolean tooDeep) {
    super(message, null, false, false);
    this.tooDeep = tooDeep;
  }

  public static BerException tooDeep(int limit) {
    return new BerException("nested more than " + limit + " levels deep", true);
  }

  public boolean isTooDeep() {
    return tooDeep;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
