package io.mmsgateway.mms.asn1;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.ber.BerReader;
import io.mmsgateway.ber.BerTag;

/** All the forms of one ASN.1 type. {@link Syntaxes#of} gives the syntax of a Java type. */
public interface Syntax<T> {
  /** The tag that the type has by itself; {@link BerTag#NONE} for a CHOICE. */
  int tag();

  /** Whether a value of this type can start with {@code tag}. */
  default boolean matches(int tag) {
    return tag == tag();
  }

  /** Reads the next element, whose tag the caller has checked. */
  T read(BerReader in);

  /** Writes under {@code tag}, which a CHOICE ignores. */
  void write(Output out, int tag, T value);

  /** Throws {@link ValueException} for a value that has no meaning, such as a 25th hour. */
  JsonNode toJson(T value);

  /** Throws {@link ValueException} with the path of the bad part. */
  T fromJson(JsonNode json);

  /** The JSON Schema; named types go into {@code schemas}. */
  ObjectNode schema(Schemas schemas);

  /** Whether its JSON is an object: a SEQUENCE, a CHOICE or NULL. */
  default boolean isObject() {
    return false;
  }

  /** Adds what sending {@code value} takes. */
  default void needs(T value, Demands demands) {}

  /** Checks the next element's tag, and reads it. */
  default T expect(BerReader in, String what) {
    if (!matches(in.peek())) {
      throw in.unexpected(what);
    }
    return read(in);
  }
}
