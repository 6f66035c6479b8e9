package io.mmsgateway.mms.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.ber.BitString;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.ber.TextCoding;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Leaves;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.asn1.ValueException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns JSON into a value of a device's type. What does not fit exactly is refused. */
public final class ValueFitter {
  private static final int WIDEST_INTEGER = 255;

  private final TextCoding coding;

  public ValueFitter(TextCoding coding) {
    this.coding = coding;
  }

  /** Throws {@link ValueException} with the path of the bad part. */
  public Data fit(JsonNode json, @Nullable TypeDescription type) {
    if (type == null) {
      throw new ValueException("the device names this type but does not describe it");
    }
    if (type instanceof TypeDescription.Structure structure) {
      return new Data.Structure(
          structure.names().isEmpty()
              ? positional(json, type, structure.components().size())
              : named(json, structure));
    }
    if (type instanceof TypeDescription.Array array) {
      return new Data.Array(positional(json, type, array.numberOfElements()));
    }
    if (type instanceof TypeDescription.Bool) {
      return new Data.Bool(Json.bool(json));
    }
    if (type instanceof TypeDescription.ObjId) {
      return new Data.ObjId(Leaves.OBJECT_IDENTIFIER.fromJson(json));
    }
    Data number = number(json, type);
    if (number != null) {
      return number;
    }
    Data string = string(json, type);
    return string != null ? string : time(json, type);
  }

  private List<Data> named(JsonNode json, TypeDescription.Structure type) {
    List<String> names = type.names();
    Json.fields(json, names);
    List<Data> parts = new ArrayList<>();
    for (String name : names) {
      TypeDescription part = ValueJson.partType(type, parts.size());
      parts.add(Json.required(json, name, value -> fit(value, part)));
    }
    return parts;
  }

  private List<Data> positional(JsonNode json, TypeDescription type, long count) {
    if (!json.isArray() || json.size() != count) {
      throw json.isArray()
          ? new ValueException("expected " + count + " elements, not " + json.size())
          : ValueException.expected("an array of " + count, json);
    }
    List<Data> parts = new ArrayList<>();
    for (JsonNode element : json) {
      try {
        parts.add(fit(element, ValueJson.partType(type, parts.size())));
      } catch (ValueException e) {
        throw e.within(parts.size());
      }
    }
    return parts;
  }

  private static @Nullable Data number(JsonNode json, TypeDescription type) {
    if (type instanceof TypeDescription.Signed signed) {
      BigInteger limit = BigInteger.TWO.pow(size(signed.value()) - 1);
      return new Data.Signed(Json.integer(json, limit.negate(), limit.subtract(BigInteger.ONE)));
    }
    if (type instanceof TypeDescription.Unsigned unsigned) {
      return new Data.Unsigned(below(json, BigInteger.TWO.pow(size(unsigned.value()))));
    }
    if (type instanceof TypeDescription.Bcd bcd) {
      return new Data.Bcd(below(json, BigInteger.TEN.pow(size(bcd.value()))));
    }
    if (type instanceof TypeDescription.Floating floating) {
      // The 1990 text counts the format's width without the exponent, and some devices follow it.
      long width =
          floating.formatWidth() % 8 != 0
                  || (floating.formatWidth() == 24 && floating.exponentWidth() == 8)
              ? floating.formatWidth() + floating.exponentWidth()
              : floating.formatWidth();
      return new Data.Floating(
          FloatingPoint.fromJson(json, (int) width, (int) floating.exponentWidth()));
    }
    return type instanceof TypeDescription.RealNumber
        ? new Data.RealNumber(Real.fromJson(json))
        : null;
  }

  private @Nullable Data string(JsonNode json, TypeDescription type) {
    if (type instanceof TypeDescription.BitField bits) {
      BitString value = Leaves.BITS.fromJson(json);
      requireSize(value.length(), bits.value(), "bits");
      return new Data.BitField(value);
    }
    if (type instanceof TypeDescription.OctetString octets) {
      Octets value = Leaves.OCTETS.fromJson(json);
      requireSize(value.length(), octets.value(), "octets");
      return new Data.OctetString(value);
    }
    if (type instanceof TypeDescription.VisibleString visible) {
      String value = Json.string(json);
      if (!coding.canEncode(value) || value.chars().anyMatch(Character::isISOControl)) {
        throw ValueException.expected(
            coding.charset() == null
                ? "printable ASCII, as the device has no charset configured"
                : "printable text in " + coding.charset(),
            json);
      }
      requireSize(coding.encode(value).length, -Math.abs(visible.value()), "octets of text");
      return new Data.VisibleString(value);
    }
    if (type instanceof TypeDescription.MmsString text) {
      String value = Json.string(json);
      if (!UTF_8.newEncoder().canEncode(value) || value.indexOf(0) >= 0) {
        throw new ValueException("expected Unicode text, without NUL or half a surrogate pair");
      }
      requireSize(value.codePointCount(0, value.length()), -Math.abs(text.value()), "characters");
      return new Data.MmsString(value);
    }
    return null;
  }

  private static Data time(JsonNode json, TypeDescription type) {
    if (type instanceof TypeDescription.BinaryTime binary) {
      TimeOfDay value = Json.parsed(json, TimeOfDay::parse);
      if (value.hasDate() != binary.value()) {
        throw ValueException.expected(
            binary.value()
                ? "an RFC 3339 time with its date"
                : "a time without a date, like 13:05:00.250",
            json);
      }
      return new Data.BinaryTime(value);
    }
    return type instanceof TypeDescription.Utc
        ? new Data.Utc(Syntaxes.of(UtcTime.class).fromJson(json))
        : new Data.Generalized(Syntaxes.of(GeneralizedTime.class).fromJson(json));
  }

  private static BigInteger below(JsonNode json, BigInteger limit) {
    return Json.integer(json, BigInteger.ZERO, limit.subtract(BigInteger.ONE));
  }

  private static int size(long declared) {
    if (declared < 1 || declared > WIDEST_INTEGER) {
      throw new ValueException("the device's type has the impossible size " + declared);
    }
    return (int) declared;
  }

  private static void requireSize(int actual, int declared, String unit) {
    if (declared < 0 ? actual > -(long) declared : actual != declared) {
      throw new ValueException(
          "expected "
              + (declared < 0 ? "at most " : "")
              + Math.abs((long) declared)
              + " "
              + unit
              + ", not "
              + actual);
    }
  }
}
