package io.mmsgateway.mms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.mmsgateway.mms.asn1.Coded;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Refined;
import io.mmsgateway.mms.asn1.Schemas;
import io.mmsgateway.mms.asn1.Tag;

/**
 * The name of an MMS object (7.5.3). As text: {@code Item}, {@code Domain/Item} or {@code @Item}.
 */
@Coded(ObjectName.AsText.class)
public sealed interface ObjectName {
  /** ISO 9506-2 stops at 32 characters and IEC 61850 at 64; devices go beyond both. */
  int MAX_IDENTIFIER = 255;

  String item();

  /** The name in the same scope. */
  ObjectName withItem(String item);

  @Tag(0)
  record VmdSpecific(String value) implements ObjectName {
    @Override
    public String item() {
      return value;
    }

    @Override
    public ObjectName withItem(String item) {
      return new VmdSpecific(item);
    }

    @Override
    public String toString() {
      return value;
    }
  }

  @Tag(1)
  record DomainSpecific(String domain, String item) implements ObjectName {
    @Override
    public ObjectName withItem(String other) {
      return new DomainSpecific(domain, other);
    }

    @Override
    public String toString() {
      return domain + "/" + item;
    }
  }

  @Tag(2)
  record AaSpecific(String value) implements ObjectName {
    @Override
    public String item() {
      return value;
    }

    @Override
    public ObjectName withItem(String item) {
      return new AaSpecific(item);
    }

    @Override
    public String toString() {
      return "@" + value;
    }
  }

  /** Throws {@link IllegalArgumentException} with the reason. */
  static ObjectName parse(String text) {
    if (text.startsWith("@")) {
      return new AaSpecific(identifier(text.substring(1)));
    }
    int slash = text.indexOf('/');
    return slash < 0
        ? new VmdSpecific(identifier(text))
        : new DomainSpecific(
            identifier(text.substring(0, slash)), identifier(text.substring(slash + 1)));
  }

  /**
   * Returns {@code text} if it can be an identifier, or throws {@link IllegalArgumentException}.
   */
  static String identifier(String text) {
    if (text.isEmpty() || text.indexOf('/') >= 0) {
      throw new IllegalArgumentException(
          "a name is Item, Domain/Item or @Item, with no part empty");
    }
    if (text.length() > MAX_IDENTIFIER) {
      throw new IllegalArgumentException(
          "a part of the name is longer than " + MAX_IDENTIFIER + " characters");
    }
    for (int i = 0; i < text.length(); i++) {
      if (Character.isISOControl(text.charAt(i))) {
        throw new IllegalArgumentException("a name holds no control characters");
      }
    }
    return text;
  }

  /** In JSON a name is a string. */
  final class AsText extends Refined<ObjectName> {
    AsText() {
      super(ObjectName.class);
    }

    @Override
    public JsonNode toJson(ObjectName name) {
      return TextNode.valueOf(name.toString());
    }

    @Override
    public ObjectName fromJson(JsonNode json) {
      return Json.parsed(json, ObjectName::parse);
    }

    @Override
    public boolean isObject() {
      return false;
    }

    @Override
    public ObjectNode schema(Schemas schemas) {
      return Schemas.string("Item, Domain/Item or @Item");
    }
  }
}
