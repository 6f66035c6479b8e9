package io.mmsgateway.mms.asn1;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.ber.BerReader;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A type that only gives another a name, from a record whose one component is {@code value}. */
final class AliasSyntax extends Forwarding<Object> {
  private final Function<@Nullable Object[], Object> constructor;
  private final Function<Object, @Nullable Object> accessor;
  private @Nullable Syntax<Object> inner;

  AliasSyntax(Class<?> type) {
    constructor = Reflection.constructor(type);
    accessor = Reflection.accessor(type.getRecordComponents()[0]);
  }

  void standFor(Syntax<Object> syntax) {
    inner = syntax;
  }

  @Override
  protected Syntax<Object> base() {
    return requireNonNull(inner);
  }

  @Override
  public Object read(BerReader in) {
    return constructor.apply(new Object[] {base().read(in)});
  }

  @Override
  public void write(Output out, int tag, Object value) {
    base().write(out, tag, unwrap(value));
  }

  @Override
  public JsonNode toJson(Object value) {
    return base().toJson(unwrap(value));
  }

  @Override
  public Object fromJson(JsonNode json) {
    return constructor.apply(new Object[] {base().fromJson(json)});
  }

  @Override
  public void needs(Object value, Demands demands) {
    base().needs(unwrap(value), demands);
  }

  private Object unwrap(Object value) {
    return requireNonNull(accessor.apply(value));
  }
}
