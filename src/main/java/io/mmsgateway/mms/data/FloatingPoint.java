package io.mmsgateway.mms.data;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.FloatNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.asn1.Coded;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Leaf;
import io.mmsgateway.mms.asn1.ValueException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * A floating-point value of any width (14.4.2.2): the exponent's width, then sign, exponent,
 * fraction.
 */
@Coded(FloatingPoint.AsNumber.class)
public record FloatingPoint(Octets octets) {
  public static FloatingPoint of(float value) {
    return new FloatingPoint(
        Octets.of(ByteBuffer.allocate(5).put((byte) 8).putFloat(value).array()));
  }

  public static FloatingPoint of(double value) {
    return new FloatingPoint(
        Octets.of(ByteBuffer.allocate(9).put((byte) 11).putDouble(value).array()));
  }

  /** The nearest value of a format. A number beyond its range, at either end, is refused. */
  public static FloatingPoint fromJson(JsonNode json, int formatWidth, int exponentWidth) {
    FloatFormat format = new FloatFormat(formatWidth, exponentWidth);
    BigInteger bits = format.special(json.isTextual() ? json.textValue() : "");
    if (bits == null) {
      if (!json.isNumber()) {
        throw ValueException.expected("a number, \"NaN\", \"Infinity\" or \"-Infinity\"", json);
      }
      bits = format.nearest(json.decimalValue());
    }
    if (bits == null) {
      throw ValueException.expected(
          "a number within the range of a " + formatWidth + "-bit float", json);
    }
    byte[] octets = bits.setBit(formatWidth).toByteArray();
    octets[0] = (byte) exponentWidth;
    return new FloatingPoint(Octets.of(octets));
  }

  /** The shortest number that reads back equal at this width, or the name of a special value. */
  public JsonNode toJson() {
    if (octets.length() == 5 && octets.get(0) == 8) {
      float value = Float.intBitsToFloat((int) octets.bigEndian(1, 4));
      return Float.isFinite(value)
          ? FloatNode.valueOf(value)
          : TextNode.valueOf(Float.toString(value));
    }
    if (octets.length() == 9 && octets.get(0) == 11) {
      double value = Double.longBitsToDouble(octets.bigEndian(1, 8));
      return Double.isFinite(value)
          ? DoubleNode.valueOf(value)
          : TextNode.valueOf(Double.toString(value));
    }
    if (octets.length() < 2) {
      throw new ValueException(
          "a floating-point value needs two octets or more, not " + octets.length());
    }
    return new FloatFormat((octets.length() - 1) * 8, octets.get(0))
        .toJson(new BigInteger(1, octets.toArray(), 1, octets.length() - 1));
  }

  /**
   * With no type at hand, a number is single precision if that holds its digits, else double; an
   * object gives its widths.
   */
  private static FloatingPoint narrowest(JsonNode json) {
    if (json.isObject()) {
      Json.fields(json, List.of("value", "formatWidth", "exponentWidth"));
      ToIntFunction<String> width =
          name -> Json.required(json, name, bits -> (int) Json.integer(bits, 1, 255));
      return Json.required(
          json,
          "value",
          value ->
              fromJson(value, width.applyAsInt("formatWidth"), width.applyAsInt("exponentWidth")));
    }
    float single = json.floatValue();
    boolean fits =
        !json.isNumber()
            || (Float.isFinite(single)
                && new BigDecimal(Json.text(FloatNode.valueOf(single)))
                        .compareTo(json.decimalValue())
                    == 0);
    return fits ? fromJson(json, 32, 8) : fromJson(json, 64, 11);
  }

  static ObjectNode numberSchema() {
    ObjectNode schema =
        Json.object().put("description", "A number, or NaN, Infinity or -Infinity as a string");
    schema.putArray("type").add("number").add("string");
    return schema;
  }

  static final class AsNumber extends Leaf<FloatingPoint> {
    AsNumber() {
      super(
          Leaf.Ber.octets(FloatingPoint::new, FloatingPoint::octets),
          FloatingPoint::toJson,
          FloatingPoint::narrowest,
          schema());
    }

    private static ObjectNode schema() {
      // Generators take no object in a list of types.
      ObjectNode schema = numberSchema().without("type");
      return schema.put(
          "description",
          schema.get("description").asText()
              + ". In a request also {value, formatWidth, exponentWidth}");
    }
  }
}
