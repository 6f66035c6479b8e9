package io.mmsgateway.mms.asn1;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.ber.BerReader;
import io.mmsgateway.ber.BerTag;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** CHOICE, from a sealed interface. */
final class ChoiceSyntax implements Syntax<Object> {
  private record Alternative(
      Class<?> type, String name, Syntax<Object> syntax, @Nullable Need needs) {}

  private final Class<?> type;
  private final List<Alternative> alternatives = new ArrayList<>();

  ChoiceSyntax(Class<?> type) {
    this.type = type;
  }

  void add(Class<?> alternative, Syntax<Object> syntax) {
    alternatives.add(
        new Alternative(alternative, Spelling.of(alternative), syntax, Need.of(alternative)));
  }

  @Override
  public int tag() {
    return BerTag.NONE;
  }

  @Override
  public boolean matches(int tag) {
    return withTag(tag) != null;
  }

  @Override
  public Object read(BerReader in) {
    Alternative alternative = withTag(in.peek());
    if (alternative == null) {
      throw in.unexpected(type.getSimpleName());
    }
    return alternative.syntax().read(in);
  }

  @Override
  public void write(Output out, int tag, Object value) {
    Syntax<Object> syntax = of(value).syntax();
    syntax.write(out, syntax.tag(), value);
  }

  @Override
  public JsonNode toJson(Object value) {
    Alternative alternative = of(value);
    return Json.object(alternative.name(), alternative.syntax().toJson(value));
  }

  @Override
  public Object fromJson(JsonNode json) {
    for (Alternative alternative : alternatives) {
      if (json.size() == 1 && json.has(alternative.name())) {
        return Json.required(json, alternative.name(), alternative.syntax()::fromJson);
      }
    }
    throw ValueException.expected(
        "an object with one of the keys "
            + alternatives.stream().map(Alternative::name).collect(joining(", ")),
        json);
  }

  @Override
  public ObjectNode schema(Schemas schemas) {
    return schemas.reference(
        type,
        () -> {
          ObjectNode schema =
              Schemas.closedObject().put("minProperties", 1).put("maxProperties", 1);
          for (Alternative alternative : alternatives) {
            schema
                .withObjectProperty("properties")
                .set(alternative.name(), alternative.syntax().schema(schemas));
          }
          return schema;
        });
  }

  @Override
  public boolean isObject() {
    return true;
  }

  @Override
  public void needs(Object value, Demands demands) {
    Alternative alternative = of(value);
    demands.add(alternative.needs());
    alternative.syntax().needs(value, demands);
  }

  private @Nullable Alternative withTag(int tag) {
    for (Alternative alternative : alternatives) {
      if (alternative.syntax().matches(tag)) {
        return alternative;
      }
    }
    return null;
  }

  private Alternative of(Object value) {
    for (Alternative alternative : alternatives) {
      if (alternative.type().isInstance(value)) {
        return alternative;
      }
    }
    throw new IllegalArgumentException(value + " is no " + type);
  }
}
