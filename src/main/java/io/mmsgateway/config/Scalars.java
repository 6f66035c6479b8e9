package io.mmsgateway.config;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.mmsgateway.ber.ObjectIdentifier;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.asn1.Spelling;
import io.netty.util.NetUtil;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads single values, in the file and on the command line. Each throws {@link
 * IllegalArgumentException}.
 */
public final class Scalars {
  private static final Pattern QUANTITY =
      Pattern.compile("([0-9]{1,15}(?:\\.[0-9]{1,9})?) *([a-z]*)");
  private static final Map<String, Long> MILLISECONDS =
      Map.of("ms", 1L, "s", 1000L, "m", 60_000L, "min", 60_000L, "h", 3_600_000L, "d", 86_400_000L);
  private static final Map<String, Long> BYTES =
      Map.of(
          "b", 1L, "kb", 1L << 10, "kib", 1L << 10, "mb", 1L << 20, "mib", 1L << 20, "gb", 1L << 30,
          "gib", 1L << 30, "tb", 1L << 40, "tib", 1L << 40);
  private static final int MAX_SELECTOR_OCTETS = 32;

  private Scalars() {}

  /** Like 250ms or 5s, from a millisecond to a year. */
  public static Duration duration(String text) {
    return Duration.ofMillis(
        quantity(
            text,
            MILLISECONDS,
            1,
            Duration.ofDays(365).toMillis(),
            "a time from 1ms to 365d with its unit, like 250ms, 5s, 2m or 1h"));
  }

  /** Hexadecimal octets; {@code none} or nothing leaves the selector out. */
  public static Octets selector(String text) {
    String digits =
        text.equalsIgnoreCase("none") ? "" : text.replaceFirst("^0[xX]", "").replaceAll("[ :]", "");
    if (digits.length() > 2 * MAX_SELECTOR_OCTETS || !digits.matches("([0-9a-fA-F]{2})*")) {
      throw new IllegalArgumentException(
          "a selector is up to "
              + MAX_SELECTOR_OCTETS
              + " pairs of hexadecimal digits, like 0001, or none");
    }
    return Octets.ofHex(digits);
  }

  /** With dots, or with the commas or spaces that engineering tools print. */
  public static ObjectIdentifier objectIdentifier(String text) {
    return ObjectIdentifier.parse(text.replaceAll(" *, *| +", "."));
  }

  public static String host(String text) {
    String bare = text.replaceFirst("^\\[(.*)]$", "$1");
    boolean numeric = bare.matches("[0-9.]+") || bare.contains(":");
    if (numeric
        ? !NetUtil.isValidIpV4Address(bare) && !NetUtil.isValidIpV6Address(bare)
        : !bare.matches("[A-Za-z0-9_][A-Za-z0-9_.-]{0,252}")) {
      throw new IllegalArgumentException(
          "expected a host name or an IP address, without scheme or port");
    }
    return bare;
  }

  public static int integer(String text, int min, int max) {
    if (!text.matches("[+-]?[0-9]{1,10}")
        || Long.parseLong(text) < min
        || Long.parseLong(text) > max) {
      throw new IllegalArgumentException("expected a whole number from " + min + " to " + max);
    }
    return Integer.parseInt(text);
  }

  public static int tpduSize(String text) {
    int size = integer(text, 128, 8192);
    if (Integer.bitCount(size) != 1) {
      throw new IllegalArgumentException("expected 128, 256, 512, 1024, 2048, 4096 or 8192");
    }
    return size;
  }

  public static String oneOf(String text, String... words) {
    return Arrays.stream(words)
        .filter(text::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("expected " + String.join(" or ", words)));
  }

  /** One of the constants, by its name in the standard. */
  public static <T extends Enum<T>> T oneOf(String text, Set<T> constants) {
    String name = oneOf(text, constants.stream().map(Spelling::of).toArray(String[]::new));
    return constants.stream()
        .filter(constant -> Spelling.of(constant).equals(name))
        .findFirst()
        .orElseThrow();
  }

  static String visibleString(String text) {
    if (!text.matches("[ -~]{0,256}")) {
      throw new IllegalArgumentException("expected up to 256 printable ASCII characters");
    }
    return text;
  }

  public static String password(String text) {
    if (text.isEmpty() || text.length() > 256) {
      throw new IllegalArgumentException("a password has 1 to 256 characters");
    }
    return text;
  }

  /** Looks nothing up: a name other than localhost may lead anywhere. */
  public static boolean isLoopback(String host) {
    byte[] address = NetUtil.createByteArrayFromIpAddressString(host);
    return address == null
        ? host.equalsIgnoreCase("localhost")
        : address.length == 4 ? address[0] == 127 : new BigInteger(address).equals(BigInteger.ONE);
  }

  static long size(String text) {
    return quantity(
        text, BYTES, 1L << 20, 1L << 50, "a size of at least 1MB with its unit, like 500MB or 1GB");
  }

  static BigDecimal deadband(String text) {
    if (!text.matches("([0-9]{1,40}\\.?[0-9]{0,40}|\\.[0-9]{1,40})([eE][+-]?[0-9]{1,2})?")) {
      throw new IllegalArgumentException("expected a number that is not negative, like 0.5");
    }
    return new BigDecimal(text);
  }

  public static Charset charset(String text) {
    try {
      Charset charset = Charset.forName(text.equalsIgnoreCase("latin-1") ? "latin1" : text);
      // Names travel in it too.
      if (charset.canEncode()
          && Arrays.equals("Az$_0".getBytes(charset), "Az$_0".getBytes(US_ASCII))) {
        return charset;
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "unknown charset; usual ones are UTF-8, ISO-8859-1 and GBK", e);
    }
    throw new IllegalArgumentException(
        "the charset must extend ASCII, as UTF-8, ISO-8859-1 and GBK do");
  }

  static String topicLevel(String text) {
    if (!text.matches("[^/+#\\p{Cc}]{1,256}")
        || text.chars().anyMatch(c -> c >= Character.MIN_SURROGATE)) {
      throw new IllegalArgumentException(
          "each level of a topic has 1 to 256 characters, and no /, + or #, nor any from U+D800 up");
    }
    return text;
  }

  private static long quantity(
      String text, Map<String, Long> units, long min, long max, String expected) {
    Matcher parts = QUANTITY.matcher(text.toLowerCase(Locale.ROOT));
    Long unit = parts.matches() ? units.get(parts.group(2)) : null;
    BigDecimal value =
        unit == null ? null : new BigDecimal(parts.group(1)).multiply(BigDecimal.valueOf(unit));
    if (value == null
        || value.compareTo(BigDecimal.valueOf(min)) < 0
        || value.compareTo(BigDecimal.valueOf(max)) > 0) {
      throw new IllegalArgumentException("expected " + expected);
    }
    return value.longValue();
  }

  static String text(String text) {
    if (text.isEmpty()) {
      throw new IllegalArgumentException("cannot be empty");
    }
    return text;
  }
}
