package io.mmsgateway.testing;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.ber.TextCoding;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.FloatingPoint;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.data.ValueFitter;
import java.math.BigInteger;
import java.util.stream.IntStream;

/** Short ways to write values and types. */
public final class Values {
  public static final TypeDescription FLOAT = new TypeDescription.Floating(32, 8);
  public static final TypeDescription INT = new TypeDescription.Signed(32);

  private Values() {}

  /** Single quotes stand for double ones. */
  public static JsonNode json(String text) {
    return Json.parse(text.replace('\'', '"'));
  }

  /** With single quotes for double ones. */
  public static String text(JsonNode json) {
    return Json.text(json).replace('"', '\'');
  }

  public static Data integer(long value) {
    return new Data.Signed(BigInteger.valueOf(value));
  }

  public static Data unsigned(long value) {
    return new Data.Unsigned(BigInteger.valueOf(value));
  }

  public static Data floating(float value) {
    return new Data.Floating(FloatingPoint.of(value));
  }

  /** From names and types in turn. */
  public static TypeDescription.Structure structure(Object... namesAndTypes) {
    return new TypeDescription.Structure(
        false,
        IntStream.range(0, namesAndTypes.length / 2)
            .mapToObj(
                i ->
                    TypeDescription.Component.of(
                        (String) namesAndTypes[2 * i], (TypeDescription) namesAndTypes[2 * i + 1]))
            .toList());
  }

  public static Data fit(String json, TypeDescription type) {
    return new ValueFitter(TextCoding.DEFAULT).fit(json(json), type);
  }
}
