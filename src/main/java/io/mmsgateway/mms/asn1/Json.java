package io.mmsgateway.mms.asn1;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** JSON that loses no digit on the way in, and prints the shortest floats on the way out. */
public final class Json {
  public static final int MAX_DEPTH = 200;

  /** A few octets of text can become a hundred in memory. */
  private static final int MAX_TOKENS = 500_000;

  private static final int MAX_INTEGER_DIGITS = 78;
  private static final ObjectMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxNestingDepth(MAX_DEPTH)
                          .maxTokenCount(MAX_TOKENS)
                          .build())
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                  .build())
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();

  private Json() {}

  public static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  public static ObjectNode object(String key, JsonNode value) {
    return object().set(key, value);
  }

  public static ArrayNode array() {
    return MAPPER.createArrayNode();
  }

  public static <T> ArrayNode array(Collection<T> items, Function<T, JsonNode> toJson) {
    ArrayNode array = array();
    items.forEach(item -> array.add(toJson.apply(item)));
    return array;
  }

  /** Each item as its {@code toString}. */
  public static ArrayNode strings(Collection<?> items) {
    return array(items, item -> TextNode.valueOf(item.toString()));
  }

  /** Throws {@link ValueException} for anything but one well-formed value. */
  public static JsonNode parse(byte[] text) {
    try {
      JsonNode json = MAPPER.readTree(text);
      if (json.isMissingNode()) {
        throw new ValueException("expected JSON, but it is empty");
      }
      return json;
    } catch (JsonProcessingException e) {
      var at = e.getLocation();
      String where =
          at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
      throw new ValueException(
          "not valid JSON"
              + where
              + ": "
              + e.getOriginalMessage()
                  .split(" \\(start marker|: enable `|, from `| \\(bound as", 2)[0]);
    } catch (IOException | NumberFormatException e) {
      throw new ValueException("not valid JSON: " + e.getMessage());
    }
  }

  public static JsonNode parse(String text) {
    return parse(text.getBytes(UTF_8));
  }

  /** For what a gateway has written, which may be larger than a caller's. */
  public static JsonNode parseOwn(byte[] text) {
    try {
      return Unbounded.READER.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static byte[] bytes(JsonNode json) {
    try {
      return MAPPER.writeValueAsBytes(json);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String text(JsonNode json) {
    return new String(bytes(json), UTF_8);
  }

  public static String string(JsonNode json) {
    if (!json.isTextual()) {
      throw ValueException.expected("a string", json);
    }
    return json.textValue();
  }

  /** A string, through a parser that throws {@link IllegalArgumentException}. */
  public static <T> T parsed(JsonNode json, Function<String, T> parser) {
    try {
      return parser.apply(string(json));
    } catch (IllegalArgumentException e) {
      throw new ValueException(String.valueOf(e.getMessage()));
    }
  }

  public static boolean bool(JsonNode json) {
    if (!json.isBoolean()) {
      throw ValueException.expected("true or false", json);
    }
    return json.booleanValue();
  }

  /** A whole number within bounds. 5.0 is one; 5.5 is not rounded. */
  public static BigInteger integer(JsonNode json, BigInteger min, BigInteger max) {
    if (json.isNumber()) {
      BigDecimal number = json.decimalValue().stripTrailingZeros();
      if (number.scale() <= 0 && (long) number.precision() - number.scale() <= MAX_INTEGER_DIGITS) {
        BigInteger value = number.toBigIntegerExact();
        if (value.compareTo(min) >= 0 && value.compareTo(max) <= 0) {
          return value;
        }
      }
    }
    throw ValueException.expected("a whole number from " + min + " to " + max, json);
  }

  public static long integer(JsonNode json, long min, long max) {
    return integer(json, BigInteger.valueOf(min), BigInteger.valueOf(max)).longValue();
  }

  public static <T> List<T> list(JsonNode json, Function<JsonNode, T> element) {
    if (!json.isArray()) {
      throw ValueException.expected("an array", json);
    }
    List<T> values = new ArrayList<>(json.size());
    for (JsonNode item : json) {
      try {
        values.add(element.apply(item));
      } catch (ValueException e) {
        throw e.within(values.size());
      }
    }
    return values;
  }

  /** Requires an object that has no keys but the {@code known}. */
  public static JsonNode fields(JsonNode json, Collection<String> known) {
    if (!json.isObject()) {
      throw ValueException.expected(
          known.isEmpty() ? "{}" : "an object with " + String.join(", ", known), json);
    }
    for (Map.Entry<String, JsonNode> field : json.properties()) {
      if (!known.contains(field.getKey())) {
        throw new ValueException(
                known.isEmpty()
                    ? "no fields are taken here"
                    : "unknown field; known are " + String.join(", ", known))
            .within(field.getKey());
      }
    }
    return json;
  }

  public static <T> T required(JsonNode object, String name, Function<JsonNode, T> reader) {
    JsonNode field = object.get(name);
    if (field == null) {
      throw new ValueException("this field is required").within(name);
    }
    return ValueException.within(name, () -> reader.apply(field));
  }

  private static final class Unbounded {
    static final ObjectReader READER = MAPPER.reader().with(new JsonFactory());
  }
}
