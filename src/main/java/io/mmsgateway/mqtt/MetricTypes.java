package io.mmsgateway.mqtt;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.data.TypeDescription;
import java.math.BigInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.tahu.protobuf.SparkplugBProto.DataType;
import org.jspecify.annotations.Nullable;

/** Which type of Sparkplug an MMS value has. */
final class MetricTypes {
  private static final String ARRAY = "Array";

  private MetricTypes() {}

  /** Null for a structure, or where there is no type. */
  static @Nullable DataType of(@Nullable TypeDescription type) {
    if (type == null || type instanceof TypeDescription.Structure) {
      return null;
    }
    if (type instanceof TypeDescription.Array array) {
      DataType element = of(array.elementType().description());
      return element == null || elementOf(element) != null ? null : arrayOf(element);
    }
    if (type instanceof TypeDescription.Signed signed) {
      return integer("Int", signed.value());
    }
    if (type instanceof TypeDescription.Unsigned unsigned) {
      return integer("UInt", unsigned.value());
    }
    if (type instanceof TypeDescription.Bcd bcd) {
      return integer("UInt", BigInteger.TEN.pow((int) bcd.value()).bitLength());
    }
    if (type instanceof TypeDescription.Floating floating) {
      return floating.formatWidth() <= Float.SIZE && floating.exponentWidth() == 8
          ? DataType.Float
          : DataType.Double;
    }
    if (type instanceof TypeDescription.Utc
        || type instanceof TypeDescription.Generalized
        || (type instanceof TypeDescription.BinaryTime time && time.value())) {
      return DataType.DateTime;
    }
    return type instanceof TypeDescription.Bool
        ? DataType.Boolean
        : type instanceof TypeDescription.RealNumber
            ? DataType.Double
            : type instanceof TypeDescription.OctetString ? DataType.Bytes : DataType.String;
  }

  /** The widest of its kind that loses nothing of the value. */
  static DataType suiting(JsonNode value) {
    return Stream.of(
            DataType.Boolean, DataType.Int64, DataType.UInt64, DataType.Double, DataType.String)
        .map(type -> value.isArray() ? arrayOf(type) : type)
        .filter(type -> MetricValues.fits(type, value))
        .findFirst()
        .orElse(DataType.String);
  }

  /** Null if it is no array. */
  static @Nullable DataType elementOf(DataType type) {
    return type.name().endsWith(ARRAY)
        ? DataType.valueOf(type.name().substring(0, type.name().length() - ARRAY.length()))
        : null;
  }

  private static DataType arrayOf(DataType element) {
    return element == DataType.Bytes
        ? DataType.StringArray
        : DataType.valueOf(element.name() + ARRAY);
  }

  private static DataType integer(String kind, long bits) {
    return IntStream.of(8, 16, 32, 64)
        .filter(size -> bits <= size)
        .mapToObj(size -> DataType.valueOf(kind + size))
        .findFirst()
        .orElse(DataType.String);
  }
}
