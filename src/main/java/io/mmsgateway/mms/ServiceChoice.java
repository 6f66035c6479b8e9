package io.mmsgateway.mms;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.ber.BerReader;
import io.mmsgateway.ber.BerTag;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Output;
import io.mmsgateway.mms.asn1.Schemas;
import io.mmsgateway.mms.asn1.Syntax;
import io.mmsgateway.mms.asn1.ValueException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The CHOICE among the requests, or among the responses, of the {@link Catalog}. */
abstract class ServiceChoice<T> implements Syntax<T> {
  private static final int ADDITIONAL_SERVICE = BerTag.context(78);

  private record Table<T>(
      Map<Integer, Syntax<T>> byTag,
      Map<Integer, Syntax<T>> additionalByTag,
      Map<Service, Syntax<T>> byService) {}

  private final Class<?> type;
  private final Function<Catalog.Entry, Syntax<T>> side;

  /** Built on first use, since the catalog's own messages contain this type. */
  private volatile @Nullable Table<T> table;

  ServiceChoice(Class<?> type, Function<Catalog.Entry, Syntax<T>> side) {
    this.type = type;
    this.side = side;
  }

  @Override
  public int tag() {
    return BerTag.NONE;
  }

  @Override
  public boolean matches(int tag) {
    return tag == ADDITIONAL_SERVICE || table().byTag().containsKey(tag);
  }

  @Override
  public T read(BerReader in) {
    if (in.peek() != ADDITIONAL_SERVICE) {
      return read(in, table().byTag());
    }
    T message = read(in.enter(), table().additionalByTag());
    in.leave();
    return message;
  }

  @Override
  public void write(Output out, int tag, T message) {
    Service service = Catalog.of(message).service();
    Syntax<T> syntax = requireNonNull(table().byService().get(service));
    if (service.isAdditional()) {
      out.ber().start(ADDITIONAL_SERVICE);
    }
    syntax.write(out, syntax.tag(), message);
    if (service.isAdditional()) {
      out.ber().end();
    }
  }

  @Override
  public JsonNode toJson(T message) {
    Catalog.Entry entry = Catalog.of(message);
    return Json.object(entry.service().toString(), side.apply(entry).toJson(message));
  }

  @Override
  public T fromJson(JsonNode json) {
    for (Catalog.Entry entry : Catalog.entries()) {
      if (json.size() == 1 && json.has(entry.service().toString())) {
        return Json.required(json, entry.service().toString(), side.apply(entry)::fromJson);
      }
    }
    throw ValueException.expected(
        "an object whose one key is the name of a confirmed service", json);
  }

  @Override
  public ObjectNode schema(Schemas schemas) {
    return schemas.reference(
        type,
        () -> {
          ObjectNode schema =
              Schemas.closedObject().put("minProperties", 1).put("maxProperties", 1);
          for (Catalog.Entry entry : Catalog.entries()) {
            schema
                .withObjectProperty("properties")
                .set(entry.service().toString(), side.apply(entry).schema(schemas));
          }
          return schema;
        });
  }

  /** The service's message under its own tag. */
  abstract Syntax<T> tagged(Catalog.Entry entry, int tag);

  private T read(BerReader in, Map<Integer, Syntax<T>> byTag) {
    Syntax<T> syntax = byTag.get(in.peek());
    if (syntax == null) {
      throw in.unexpected("a known service");
    }
    return syntax.read(in);
  }

  private Table<T> table() {
    Table<T> known = table;
    if (known == null) {
      known = new Table<>(new HashMap<>(), new HashMap<>(), new EnumMap<>(Service.class));
      for (Catalog.Entry entry : Catalog.entries()) {
        Syntax<T> syntax = tagged(entry, BerTag.context(entry.service().tag()));
        (entry.service().isAdditional() ? known.additionalByTag() : known.byTag())
            .put(syntax.tag(), syntax);
        known.byService().put(entry.service(), syntax);
      }
      table = known;
    }
    return known;
  }
}
