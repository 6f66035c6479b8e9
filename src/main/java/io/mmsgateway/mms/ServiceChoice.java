package io.mmsgateway.mms;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.ber.BerReader;
import io.mmsgateway.ber.BerTag;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Output;
import io.mmsgateway.mms.asn1.Schemas;
import io.mmsgateway.mms.asn1.Syntax;
import io.mmsgateway.mms.asn1.Tagged;
import io.mmsgateway.mms.asn1.ValueException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The CHOICE among the requests, or among the responses, of the {@link Catalog}. */
abstract class ServiceChoice<T> implements Syntax<T> {
  private record Table<T>(Map<Integer, Syntax<T>> byTag, Map<Service, Syntax<T>> byService) {}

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
    return table().byTag().containsKey(tag);
  }

  @Override
  public T read(BerReader in) {
    Syntax<T> syntax = table().byTag().get(in.peek());
    if (syntax == null) {
      throw in.unexpected("a known service");
    }
    return syntax.read(in);
  }

  @Override
  public void write(Output out, int tag, T message) {
    Syntax<T> syntax = requireNonNull(table().byService().get(Catalog.of(message).service()));
    syntax.write(out, syntax.tag(), message);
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

  @Override
  public void needs(T message, Set<BuildingBlock> blocks) {
    Catalog.Entry entry = Catalog.of(message);
    blocks.addAll(entry.needs());
    side.apply(entry).needs(message, blocks);
  }

  private Table<T> table() {
    Table<T> known = table;
    if (known == null) {
      known = new Table<>(new HashMap<>(), new EnumMap<>(Service.class));
      for (Catalog.Entry entry : Catalog.entries()) {
        Syntax<T> syntax =
            new Tagged<>(BerTag.context(entry.service().tag()), false, side.apply(entry));
        known.byTag().put(syntax.tag(), syntax);
        known.byService().put(entry.service(), syntax);
      }
      table = known;
    }
    return known;
  }
}
