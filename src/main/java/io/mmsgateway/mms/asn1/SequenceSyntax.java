package io.mmsgateway.mms.asn1;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.ber.BerException;
import io.mmsgateway.ber.BerReader;
import io.mmsgateway.ber.BerTag;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** SEQUENCE, from a record. */
final class SequenceSyntax implements Syntax<Object> {
  private record Field(
      String name,
      Syntax<Object> syntax,
      Function<Object, @Nullable Object> accessor,
      boolean required,
      boolean lenient,
      @Nullable Object fallback,
      @Nullable Need needs) {
    /** The value to send, or null to leave the field out. */
    @Nullable Object sent(Object owner) {
      Object value = accessor.apply(owner);
      return value == null || (!required && value.equals(fallback)) ? null : value;
    }
  }

  private final Class<?> type;
  private final Function<@Nullable Object[], Object> constructor;
  private final List<Field> fields = new ArrayList<>();

  SequenceSyntax(Class<?> type) {
    this.type = type;
    this.constructor = Reflection.constructor(type);
  }

  void add(RecordComponent component, Syntax<Object> syntax) {
    Name name = component.getAnnotation(Name.class);
    Default fallback = component.getAnnotation(Default.class);
    fields.add(
        new Field(
            name == null ? component.getName() : name.value(),
            syntax,
            Reflection.accessor(component),
            fallback == null
                ? !isOptional(component.getAnnotatedType())
                : fallback.mandatoryIn2003(),
            component.isAnnotationPresent(Lenient.class),
            fallback == null ? null : syntax.fromJson(Json.parse(fallback.value())),
            Need.of(component)));
  }

  @Override
  public int tag() {
    return BerTag.SEQUENCE;
  }

  @Override
  public Object read(BerReader in) {
    @Nullable Object[] values = new Object[fields.size()];
    in.enter();
    for (int i = 0; i < values.length; i++) {
      Field field = fields.get(i);
      if (field.syntax().matches(in.peek())) {
        values[i] = field.lenient() ? readOrDrop(field, in.fork()) : field.syntax().read(in);
      } else if (field.required() && field.fallback() == null) {
        throw in.unexpected(field.name());
      } else {
        values[i] = field.fallback();
      }
    }
    // Later editions add fields at the end. A known field out of its place is a fault.
    while (in.hasNext()) {
      for (Field field : fields) {
        if (field.syntax().matches(in.peek())) {
          throw in.malformed(field.name() + " is repeated or out of order");
        }
      }
      in.skip();
    }
    in.leave();
    return constructor.apply(values);
  }

  @Override
  public void write(Output out, int tag, Object owner) {
    out.ber().start(tag);
    for (Field field : fields) {
      Object value = field.sent(owner);
      if (value != null) {
        field.syntax().write(out, field.syntax().tag(), value);
      }
    }
    out.ber().end();
  }

  @Override
  public JsonNode toJson(Object owner) {
    ObjectNode json = Json.object();
    for (Field field : fields) {
      Object value = field.accessor().apply(owner);
      if (value != null) {
        json.set(
            field.name(), ValueException.within(field.name(), () -> field.syntax().toJson(value)));
      }
    }
    return json;
  }

  @Override
  public Object fromJson(JsonNode json) {
    Json.fields(json, fields.stream().map(Field::name).toList());
    @Nullable Object[] values = new Object[fields.size()];
    for (int i = 0; i < values.length; i++) {
      Field field = fields.get(i);
      values[i] =
          field.required() || json.hasNonNull(field.name())
              ? Json.required(json, field.name(), field.syntax()::fromJson)
              : field.fallback();
    }
    return constructor.apply(values);
  }

  @Override
  public ObjectNode schema(Schemas schemas) {
    return schemas.reference(
        type,
        () -> {
          ObjectNode schema = Schemas.closedObject();
          for (Field field : fields) {
            ObjectNode property = field.syntax().schema(schemas);
            if (!field.required() && field.fallback() != null && !property.has("$ref")) {
              property.set("default", field.syntax().toJson(field.fallback()));
            }
            schema.withObjectProperty("properties").set(field.name(), property);
            if (field.required()) {
              schema.withArrayProperty("required").add(field.name());
            }
          }
          return schema;
        });
  }

  @Override
  public boolean isObject() {
    return true;
  }

  @Override
  public void needs(Object owner, Demands demands) {
    for (Field field : fields) {
      Object value = field.sent(owner);
      if (value != null) {
        demands.add(field.needs());
        field.syntax().needs(value, demands);
      }
    }
  }

  private static @Nullable Object readOrDrop(Field field, BerReader in) {
    try {
      return field.syntax().read(in);
    } catch (BerException e) {
      return null;
    }
  }

  private static boolean isOptional(AnnotatedType type) {
    return type.isAnnotationPresent(Nullable.class);
  }
}
