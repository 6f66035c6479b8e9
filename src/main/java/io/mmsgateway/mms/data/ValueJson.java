package io.mmsgateway.mms.data;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BigIntegerNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.asn1.ValueException;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value as users see it. */
public final class ValueJson {
  private ValueJson() {}

  /**
   * Throws {@link ValueException} for a value with no meaning.
   *
   * @param type names the components, and must {@link #conforms describe} the value; without it a
   *     structure is an array
   */
  public static JsonNode of(Data data, @Nullable TypeDescription type) {
    if (data instanceof Data.Floating floating) {
      return floating.value().toJson();
    }
    if (data instanceof Data.Bool bool) {
      return BooleanNode.valueOf(bool.value());
    }
    BigInteger whole =
        data instanceof Data.Signed signed
            ? signed.value()
            : data instanceof Data.Unsigned unsigned ? unsigned.value() : null;
    if (whole != null) {
      return whole.bitLength() < Long.SIZE
          ? LongNode.valueOf(whole.longValue())
          : BigIntegerNode.valueOf(whole);
    }
    if (!(data instanceof Data.Structure
        || data instanceof Data.Array
        || data instanceof Data.BooleanArray)) {
      return Syntaxes.of(Data.class).toJson(data).elements().next();
    }
    List<String> names =
        type instanceof TypeDescription.Structure structure ? structure.names() : List.of();
    ObjectNode object = Json.object();
    ArrayNode array = Json.array();
    List<Data> parts = data.parts();
    for (int i = 0; i < parts.size(); i++) {
      try {
        JsonNode part = of(parts.get(i), partType(type, i));
        if (names.isEmpty()) {
          array.add(part);
        } else {
          object.set(names.get(i), part);
        }
      } catch (ValueException e) {
        throw names.isEmpty() ? e.within(i) : e.within(names.get(i));
      }
    }
    return names.isEmpty() ? array : object;
  }

  /**
   * Whether the value has the shape and the kinds of the type, so that its names are the right
   * ones.
   */
  public static boolean conforms(Data data, @Nullable TypeDescription type) {
    if (type == null) {
      return true;
    }
    if (!kind(data).equals(kind(type))) {
      return false;
    }
    List<Data> parts = data.parts();
    if ((type instanceof TypeDescription.Structure structure
            && structure.components().size() != parts.size())
        || (type instanceof TypeDescription.Array array
            && array.numberOfElements() != parts.size())) {
      return false;
    }
    for (int i = 0; i < parts.size(); i++) {
      if (!conforms(parts.get(i), partType(type, i))) {
        return false;
      }
    }
    return true;
  }

  /** The type of an element or component; null where it is not known. */
  public static @Nullable TypeDescription partType(@Nullable TypeDescription type, int index) {
    if (type instanceof TypeDescription.Structure structure) {
      return structure.components().get(index).componentType().description();
    }
    return type instanceof TypeDescription.Array array ? array.elementType().description() : null;
  }

  /**
   * Values and types share their class names. Kinds that devices mix up, and that show alike, are
   * one.
   */
  private static String kind(Object valueOrType) {
    String name = valueOrType.getClass().getSimpleName();
    return switch (name) {
      case "BooleanArray" -> "Array";
      case "Unsigned", "Bcd" -> "Signed";
      case "MmsString" -> "VisibleString";
      default -> name;
    };
  }
}
