package io.mmsgateway.mms.asn1;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.ber.BerReader;
import io.mmsgateway.ber.BerTag;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** SEQUENCE OF. */
record ListSyntax<E>(Syntax<E> element) implements Syntax<List<E>> {
  @Override
  public int tag() {
    return BerTag.SEQUENCE;
  }

  @Override
  public List<E> read(BerReader in) {
    List<E> values = new ArrayList<>();
    in.enter();
    while (in.hasNext()) {
      values.add(element.expect(in, "an element of the list"));
    }
    in.leave();
    return Collections.unmodifiableList(values);
  }

  @Override
  public void write(Output out, int tag, List<E> values) {
    out.ber().start(tag);
    for (E value : values) {
      element.write(out, element.tag(), value);
    }
    out.ber().end();
  }

  @Override
  public JsonNode toJson(List<E> values) {
    return Json.array(values, element::toJson);
  }

  @Override
  public List<E> fromJson(JsonNode json) {
    return List.copyOf(Json.list(json, element::fromJson));
  }

  @Override
  public ObjectNode schema(Schemas schemas) {
    return Schemas.type("array").set("items", element.schema(schemas));
  }

  @Override
  public void needs(List<E> values, Demands demands) {
    for (E value : values) {
      element.needs(value, demands);
    }
  }
}
