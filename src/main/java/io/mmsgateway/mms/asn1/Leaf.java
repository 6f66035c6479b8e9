package io.mmsgateway.mms.asn1;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.mmsgateway.ber.BerReader;
import io.mmsgateway.ber.BerTag;
import io.mmsgateway.ber.BerWriter;
import io.mmsgateway.ber.Octets;
import java.util.function.Function;

/** A type with no parts. */
public class Leaf<T> implements Syntax<T> {
  /** The BER half of a leaf. */
  public record Ber<T>(int tag, Function<BerReader, T> reader, Encoder<T> writer) {
    /** A constructed type whose contents are kept unparsed. */
    public static <T> Ber<T> constructed(
        int universal, Function<Octets, T> wrap, Function<T, Octets> unwrap) {
      return new Ber<>(
          universal,
          in -> wrap.apply(Octets.copyOf(in.contents())),
          (out, tag, value) -> out.start(tag).encoded(unwrap.apply(value).toBuffer()).end());
    }

    public static <T> Ber<T> octets(Function<Octets, T> wrap, Function<T, Octets> unwrap) {
      return new Ber<>(
          BerTag.OCTET_STRING,
          in -> wrap.apply(in.octets()),
          (out, tag, value) -> out.octets(tag, unwrap.apply(value)));
    }
  }

  /** Writes one value under a tag. */
  public interface Encoder<T> {
    void write(BerWriter out, int tag, T value);
  }

  private final Ber<T> ber;
  private final Function<T, JsonNode> toJson;
  private final Function<JsonNode, T> fromJson;
  private final ObjectNode schema;

  public Leaf(
      Ber<T> ber, Function<T, JsonNode> toJson, Function<JsonNode, T> fromJson, ObjectNode schema) {
    this.ber = ber;
    this.toJson = toJson;
    this.fromJson = fromJson;
    this.schema = schema;
  }

  /** A leaf whose JSON is its {@code toString}. */
  public Leaf(Ber<T> ber, Function<String, T> parser, String description) {
    this(
        ber,
        value -> TextNode.valueOf(String.valueOf(value)),
        json -> Json.parsed(json, parser),
        Schemas.string(description));
  }

  @Override
  public int tag() {
    return ber.tag();
  }

  @Override
  public T read(BerReader in) {
    return ber.reader().apply(in);
  }

  @Override
  public void write(Output out, int tag, T value) {
    ber.writer().write(out.ber(), tag, value);
  }

  @Override
  public JsonNode toJson(T value) {
    return toJson.apply(value);
  }

  @Override
  public T fromJson(JsonNode json) {
    return fromJson.apply(json);
  }

  @Override
  public boolean isObject() {
    return ber.tag() == BerTag.NULL;
  }

  @Override
  public ObjectNode schema(Schemas schemas) {
    return schema.deepCopy();
  }
}
