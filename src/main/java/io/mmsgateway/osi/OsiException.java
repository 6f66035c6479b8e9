package io.mmsgateway.osi;

import io.mmsgateway.ber.BerException;
import io.mmsgateway.ber.Octets;
import java.util.List;
import java.util.function.Supplier;

/** Why an association was refused or ended, and in which layer. */
public final class OsiException extends RuntimeException {
  private final Layer layer;
  private final String reason;
  private final Octets userData;
  private final boolean unexplained;

  public OsiException(Layer layer, String reason) {
    this(layer, reason, Octets.EMPTY);
  }

  OsiException(Layer layer, String reason, Octets userData) {
    this(layer, reason, userData, false);
  }

  private OsiException(Layer layer, String reason, Octets userData, boolean unexplained) {
    super(null, null, false, false);
    this.unexplained = unexplained;
    this.layer = layer;
    this.reason = reason;
    this.userData = userData;
  }

  /** Runs a decoder, and lays whatever it cannot read at the door of {@code layer}. */
  static <T> T decoding(Layer layer, Supplier<T> decoder) {
    try {
      return decoder.get();
    } catch (BerException e) {
      throw new OsiException(layer, "malformed PDU: " + e.getMessage());
    } catch (IndexOutOfBoundsException e) {
      throw new OsiException(layer, "malformed PDU: it is cut short");
    }
  }

  /** The name of a reason code, from the names of codes 0 and up. */
  static String named(int code, List<String> names) {
    return code >= 0 && code < names.size() ? names.get(code) : "reason " + code;
  }

  /** The same refusal, marked as one that the application's proposal may have caused. */
  public OsiException unexplained() {
    return new OsiException(layer, reason, userData, true);
  }

  public boolean isUnexplained() {
    return unexplained;
  }

  /** The same failure, with a further remark. */
  public OsiException adding(String remark) {
    return new OsiException(layer, reason + "; " + remark, userData, unexplained);
  }

  public Layer layer() {
    return layer;
  }

  /** The application's own PDU that came with a refusal; empty when there was none. */
  public Octets userData() {
    return userData;
  }

  @Override
  public String getMessage() {
    return layer + " layer: " + reason;
  }
}
