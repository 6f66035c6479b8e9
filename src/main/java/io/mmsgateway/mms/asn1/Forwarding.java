package io.mmsgateway.mms.asn1;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.ber.BerReader;

/** A syntax that differs from another only in what it overrides. */
public abstract class Forwarding<T> implements Syntax<T> {
  protected abstract Syntax<T> base();

  @Override
  public int tag() {
    return base().tag();
  }

  @Override
  public boolean matches(int tag) {
    return base().matches(tag);
  }

  @Override
  public T read(BerReader in) {
    return base().read(in);
  }

  @Override
  public void write(Output out, int tag, T value) {
    base().write(out, tag, value);
  }

  @Override
  public JsonNode toJson(T value) {
    return base().toJson(value);
  }

  @Override
  public T fromJson(JsonNode json) {
    return base().fromJson(json);
  }

  @Override
  public ObjectNode schema(Schemas schemas) {
    return base().schema(schemas);
  }

  @Override
  public boolean isObject() {
    return base().isObject();
  }

  @Override
  public void needs(T value, Demands demands) {
    base().needs(value, demands);
  }
}
