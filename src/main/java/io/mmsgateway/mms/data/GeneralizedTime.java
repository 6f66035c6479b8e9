package io.mmsgateway.mms.data;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.TextNode;
import io.mmsgateway.mms.asn1.Coded;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Leaf;
import io.mmsgateway.mms.asn1.Schemas;
import io.mmsgateway.mms.asn1.ValueException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An ASN.1 GeneralizedTime, as it was sent. One that names no zone is taken as UTC. */
@Coded(GeneralizedTime.AsText.class)
public record GeneralizedTime(String text) {
  private static final int UNIVERSAL_TAG = 24;
  private static final Pattern FORM =
      Pattern.compile(
          "(\\d{4})(\\d\\d)(\\d\\d)(\\d\\d)(\\d\\d)?(\\d\\d)?(?:[.,](\\d{1,30}))?(Z|[+-]\\d\\d(?:\\d\\d)?)?");

  /** Throws {@link IllegalArgumentException} for a time that the type cannot hold. */
  public static GeneralizedTime of(Instant time) {
    String text = Rfc3339.format(time);
    if (!Character.isDigit(text.charAt(0))) {
      throw new IllegalArgumentException("a generalized-time lies between the years 0 and 9999");
    }
    return new GeneralizedTime(text.replaceAll("[-:T]", ""));
  }

  /** Throws {@link ValueException} for no time at all. */
  public Instant toInstant() {
    Matcher parts = FORM.matcher(text);
    try {
      if (!parts.matches()) {
        throw new DateTimeException(text);
      }
      IntFunction<Integer> part =
          group -> parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
      // The fraction belongs to the last unit given.
      long unit = parts.group(6) != null ? 1 : parts.group(5) != null ? 60 : 3600;
      long nanos =
          new BigDecimal("0." + requireNonNullElse(parts.group(7), "0"))
              .multiply(BigDecimal.valueOf(unit * 1_000_000_000))
              .longValue();
      return LocalDateTime.of(
              part.apply(1),
              part.apply(2),
              part.apply(3),
              part.apply(4),
              part.apply(5),
              part.apply(6))
          .toInstant(ZoneOffset.of(requireNonNullElse(parts.group(8), "Z")))
          .plusNanos(nanos);
    } catch (DateTimeException e) {
      throw ValueException.expected("a generalized-time", TextNode.valueOf(text));
    }
  }

  static final class AsText extends Leaf<GeneralizedTime> {
    AsText() {
      super(
          new Leaf.Ber<>(
              UNIVERSAL_TAG,
              in -> new GeneralizedTime(in.text()),
              (out, tag, time) -> out.text(tag, time.text())),
          time -> TextNode.valueOf(Rfc3339.format(time.toInstant())),
          json -> Json.parsed(json, text -> of(Rfc3339.parse(text))),
          Schemas.string("RFC 3339"));
    }
  }
}
