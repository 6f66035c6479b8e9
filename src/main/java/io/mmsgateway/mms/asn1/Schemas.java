package io.mmsgateway.mms.asn1;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Collects the named JSON Schemas of an OpenAPI document. */
public final class Schemas {
  private static final String PREFIX = "#/components/schemas/";

  private final SortedMap<String, ObjectNode> named = new TreeMap<>();
  private final Map<String, Class<?>> owners = new HashMap<>();

  public static ObjectNode type(String type) {
    return Json.object().put("type", type);
  }

  public static ObjectNode string(String description) {
    return type("string").put("description", description);
  }

  /** An object with no other keys than those that will be put in its "properties". */
  public static ObjectNode closedObject() {
    ObjectNode schema = type("object").put("additionalProperties", false);
    schema.putObject("properties");
    return schema;
  }

  /** A reference to the schema of {@code type}, which is defined on first use. */
  public ObjectNode reference(Class<?> type, Supplier<ObjectNode> definition) {
    String name = type.getName().substring(type.getPackageName().length() + 1).replace("$", "");
    Class<?> owner = owners.putIfAbsent(name, type);
    if (owner == null) {
      named.put(name, definition.get());
    } else if (owner != type) {
      throw new IllegalStateException(type + " and " + owner + " share a schema name");
    }
    return Json.object().put("$ref", PREFIX + name);
  }

  /** Names a schema that no type has, and returns a reference to it. */
  public ObjectNode define(String name, ObjectNode schema) {
    if (named.putIfAbsent(name, schema) != null) {
      throw new IllegalStateException(name + " names two schemas");
    }
    return Json.object().put("$ref", PREFIX + name);
  }

  /** What a reference stands for; any other schema as it is. */
  public ObjectNode resolve(ObjectNode schema) {
    return schema.has("$ref")
        ? requireNonNull(named.get(schema.get("$ref").asText().substring(PREFIX.length())))
        : schema;
  }

  public SortedMap<String, ObjectNode> named() {
    return named;
  }
}
