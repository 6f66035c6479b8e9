package io.mmsgateway.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BigIntegerNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.protobuf.ByteString;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.data.FloatingPoint;
import io.mmsgateway.mms.data.Rfc3339;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.tahu.protobuf.SparkplugBProto.DataType;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.Metric;

/**
 * A value as JSON, and as a Sparkplug metric holds it. Arrays are packed, the lowest octet first.
 */
final class MetricValues {
  private static final Set<String> SPECIAL = Set.of("NaN", "Infinity", "-Infinity");
  private static final Pattern HEX = Pattern.compile("[0-9a-f]*");

  private MetricValues() {}

  static boolean isFloating(JsonNode value) {
    return value.isNumber() || SPECIAL.contains(value.asText());
  }

  /** Whether nothing of it is lost, but for a time's fraction of a millisecond. */
  static boolean fits(DataType type, JsonNode value) {
    DataType element = MetricTypes.elementOf(type);
    if (element != null) {
      return value.isArray()
          && value.valueStream().allMatch(one -> fits(element, one) && one.asText().indexOf(0) < 0);
    }
    return switch (type) {
      case Int8, Int16, Int32, Int64 ->
          value.isIntegralNumber()
              && value.bigIntegerValue().bitLength() < Byte.SIZE * octets(type);
      case UInt8, UInt16, UInt32, UInt64 ->
          value.isIntegralNumber()
              && value.bigIntegerValue().signum() >= 0
              && value.bigIntegerValue().bitLength() <= Byte.SIZE * octets(type);
      case Float ->
          isFloating(value) && isSame(value, FloatingPoint.of(Float.parseFloat(value.asText())));
      case Double ->
          isFloating(value) && isSame(value, FloatingPoint.of(Double.parseDouble(value.asText())));
      case Boolean -> value.isBoolean();
      case Bytes ->
          value.isTextual()
              && value.asText().length() % 2 == 0
              && HEX.matcher(value.asText()).matches();
      case DateTime -> millis(value) >= 0;
      default -> true;
    };
  }

  /** The value must fit. */
  static Metric.Builder put(Metric.Builder metric, DataType type, JsonNode value) {
    DataType element = MetricTypes.elementOf(type);
    if (element != null) {
      return metric.setBytesValue(pack(element, value));
    }
    return switch (type) {
      case Int8, Int16, Int32, UInt8, UInt16, UInt32 -> metric.setIntValue((int) bits(type, value));
      case Int64, UInt64, DateTime -> metric.setLongValue(bits(type, value));
      case Float -> metric.setFloatValue(Float.parseFloat(value.asText()));
      case Double -> metric.setDoubleValue(Double.parseDouble(value.asText()));
      case Boolean -> metric.setBooleanValue(value.asBoolean());
      case Bytes ->
          metric.setBytesValue(ByteString.copyFrom(HexFormat.of().parseHex(value.asText())));
      default -> metric.setStringValue(text(value));
    };
  }

  /** What a host has sent. Throws {@link ValueException} if that is not a value of the type. */
  static JsonNode get(Metric metric, DataType type) {
    DataType element = MetricTypes.elementOf(type);
    Metric.ValueCase field =
        metric.getIsNull() ? Metric.ValueCase.VALUE_NOT_SET : metric.getValueCase();
    boolean whole = type.name().contains("Int") && element == null;
    if (whole && field == Metric.ValueCase.INT_VALUE) {
      // Not cut to the type's size: what is too large is for the device's type to refuse.
      return value(isSigned(type) ? DataType.Int32 : DataType.UInt32, metric.getIntValue());
    }
    if ((whole || type == DataType.DateTime) && field == Metric.ValueCase.LONG_VALUE) {
      return value(
          type == DataType.DateTime ? type : isSigned(type) ? DataType.Int64 : DataType.UInt64,
          metric.getLongValue());
    }
    if (field == Metric.ValueCase.BYTES_VALUE && (element != null || type == DataType.Bytes)) {
      return element == null
          ? TextNode.valueOf(HexFormat.of().formatHex(metric.getBytesValue().toByteArray()))
          : unpack(element, metric.getBytesValue());
    }
    boolean floating = type == DataType.Float || type == DataType.Double;
    if (floating && field == Metric.ValueCase.FLOAT_VALUE) {
      return value(DataType.Float, Float.floatToIntBits(metric.getFloatValue()));
    }
    if (floating && field == Metric.ValueCase.DOUBLE_VALUE) {
      return value(DataType.Double, Double.doubleToLongBits(metric.getDoubleValue()));
    }
    if (type == DataType.Boolean && field == Metric.ValueCase.BOOLEAN_VALUE) {
      return BooleanNode.valueOf(metric.getBooleanValue());
    }
    if ((type == DataType.String || type == DataType.Text)
        && field == Metric.ValueCase.STRING_VALUE) {
      return TextNode.valueOf(utf8(metric.getStringValueBytes()));
    }
    throw new ValueException(
        "expected a value of the type " + type + ", not " + field.name().toLowerCase(Locale.ROOT));
  }

  /** Since 1970; negative for what is no such time. */
  static long millis(JsonNode time) {
    try {
      return time.isTextual() ? Rfc3339.parse(time.asText()).toEpochMilli() : -1;
    } catch (IllegalArgumentException e) {
      return -1;
    }
  }

  private static ByteString pack(DataType element, JsonNode values) {
    ByteBuf packed = Unpooled.buffer();
    if (element == DataType.Boolean) {
      byte[] bits = new byte[(values.size() + 7) / 8];
      IntStream.range(0, values.size())
          .filter(i -> values.get(i).asBoolean())
          .forEach(i -> bits[i / 8] |= (byte) (0x80 >> (i % 8)));
      packed.writeIntLE(values.size()).writeBytes(bits);
    } else {
      for (JsonNode value : values) {
        if (element == DataType.String) {
          packed.writeBytes(text(value).getBytes(UTF_8)).writeByte(0);
        } else {
          packed
              .writeLongLE(bits(element, value))
              .writerIndex(packed.writerIndex() - Long.BYTES + octets(element));
        }
      }
    }
    return ByteString.copyFrom(packed.nioBuffer());
  }

  private static JsonNode unpack(DataType element, ByteString packed) {
    if (element == DataType.String) {
      List<String> texts = List.of(utf8(packed).split("\0", -1));
      require(texts.get(texts.size() - 1).isEmpty(), element);
      return Json.strings(texts.subList(0, texts.size() - 1));
    }
    ArrayNode values = Json.array();
    if (element == DataType.Boolean) {
      long count = packed.size() < Integer.BYTES ? -1 : littleEndian(packed, 0, Integer.BYTES);
      require(count >= 0 && (count + 7) / 8 <= packed.size() - Integer.BYTES, element);
      IntStream.range(0, (int) count)
          .forEach(
              i -> values.add((packed.byteAt(Integer.BYTES + i / 8) & (0x80 >> (i % 8))) != 0));
      return values;
    }
    require(packed.size() % octets(element) == 0, element);
    for (int at = 0; at < packed.size(); at += octets(element)) {
      values.add(value(element, littleEndian(packed, at, octets(element))));
    }
    return values;
  }

  private static long bits(DataType type, JsonNode value) {
    return switch (type) {
      case Float -> Float.floatToIntBits(Float.parseFloat(value.asText()));
      case Double -> Double.doubleToLongBits(Double.parseDouble(value.asText()));
      case DateTime -> millis(value);
      default -> value.bigIntegerValue().longValue();
    };
  }

  /** A float goes by way of its text, so that 0.1 is the nearest at the variable's width. */
  private static JsonNode value(DataType type, long bits) {
    int unused = Long.SIZE - Byte.SIZE * octets(type);
    return switch (type) {
      case Float ->
          Json.parse(Json.bytes(FloatingPoint.of(Float.intBitsToFloat((int) bits)).toJson()));
      case Double ->
          Json.parse(Json.bytes(FloatingPoint.of(Double.longBitsToDouble(bits)).toJson()));
      case DateTime -> TextNode.valueOf(Instant.ofEpochMilli(bits).toString());
      default ->
          BigIntegerNode.valueOf(
              isSigned(type)
                  ? BigInteger.valueOf(bits << unused >> unused)
                  : new BigInteger(Long.toUnsignedString(bits << unused >>> unused)));
    };
  }

  private static long littleEndian(ByteString packed, int from, int octets) {
    long bits = 0;
    for (int i = octets - 1; i >= 0; i--) {
      bits = bits << Byte.SIZE | Byte.toUnsignedInt(packed.byteAt(from + i));
    }
    return bits;
  }

  private static int octets(DataType type) {
    return switch (type) {
      case Int8, UInt8 -> 1;
      case Int16, UInt16 -> 2;
      case Int32, UInt32, Float -> 4;
      default -> 8;
    };
  }

  private static boolean isSigned(DataType type) {
    return type.name().startsWith("Int");
  }

  private static boolean isSame(JsonNode value, FloatingPoint narrowed) {
    JsonNode back = narrowed.toJson();
    return !value.isNumber()
        || (back.isNumber()
            && new BigDecimal(Json.text(back)).compareTo(value.decimalValue()) == 0);
  }

  private static String text(JsonNode value) {
    return value.isValueNode() ? value.asText() : Json.text(value);
  }

  private static String utf8(ByteString text) {
    if (!text.isValidUtf8()) {
      throw new ValueException("expected text in UTF-8");
    }
    return text.toStringUtf8();
  }

  private static void require(boolean whole, DataType element) {
    if (!whole) {
      throw new ValueException("the octets are no array of " + element);
    }
  }
}
