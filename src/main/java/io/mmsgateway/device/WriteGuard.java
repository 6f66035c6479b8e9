package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.MmsException.Kind;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.data.ValueFitter;
import io.mmsgateway.mms.data.ValueJson;
import io.mmsgateway.mms.variable.GetNamedVariableListAttributes;
import io.mmsgateway.mms.variable.ListedVariable;
import io.mmsgateway.mms.variable.VariableAccessSpecification;
import io.mmsgateway.mms.variable.VariablePath;
import io.mmsgateway.mms.variable.VariableSpecification;
import io.mmsgateway.mms.variable.Write;
import io.vertx.core.Future;
import java.util.List;
import java.util.stream.IntStream;

/** Holds a Write that a caller has spelled out to the same policy and types as any other. */
final class WriteGuard {
  private final DeviceConfig config;
  private final Channel channel;

  WriteGuard(DeviceConfig config, Channel channel) {
    this.config = config;
    this.channel = channel;
  }

  /** The request, with each value at the width of its variable. */
  Future<Write.Request> check(Write.Request write) {
    return variables(write.variableAccessSpecification())
        .compose(
            variables -> {
              if (variables.isEmpty()
                  && write.variableAccessSpecification()
                      instanceof VariableAccessSpecification.VariableListName
                  && config.writable().allowsEverything()) {
                return succeededFuture(write);
              }
              if (variables.size() != write.listOfData().size() || variables.isEmpty()) {
                throw new MmsException(
                    Kind.DOES_NOT_FIT,
                    "value-does-not-fit",
                    "listOfData: "
                        + write.listOfData().size()
                        + " values for "
                        + variables.size()
                        + " variables");
              }
              variables.forEach(this::requireAllowed);
              return Futures.all(
                      IntStream.range(0, variables.size())
                          .mapToObj(i -> fit(variables.get(i), write.listOfData().get(i), i))
                          .toList())
                  .map(values -> new Write.Request(write.variableAccessSpecification(), values));
            });
  }

  /** Empty for a list that the device will not describe, where everything is writable. */
  private Future<List<ListedVariable>> variables(VariableAccessSpecification specification) {
    if (!(specification instanceof VariableAccessSpecification.VariableListName list)) {
      return succeededFuture(((VariableAccessSpecification.ListOfVariable) specification).value());
    }
    return channel
        .pool
        .requestOnPrimary(new GetNamedVariableListAttributes.Request(list.value()))
        .map(GetNamedVariableListAttributes.Response::listOfVariable)
        .recover(
            failure -> {
              if (MmsException.from(failure).kind() != Kind.NOT_OFFERED) {
                return failedFuture(failure);
              }
              return config.writable().allowsEverything()
                  ? succeededFuture(List.of())
                  : failedFuture(
                      new MmsException(
                          Kind.FORBIDDEN,
                          "not-writable",
                          "the device does not tell the members of "
                              + list.value()
                              + ", so they cannot be held to writable"));
            });
  }

  /**
   * A selection of several parts counts as the whole, and what has no name is allowed only by
   * {@code true}.
   */
  private void requireAllowed(ListedVariable variable) {
    VariablePath path = VariablePath.of(variable);
    if (path == null
        && variable.variableSpecification() instanceof VariableSpecification.ByName whole) {
      path = VariablePath.of(whole.value());
    }
    if (!config.writable().allowsEverything()
        && (path == null || !config.writable().allows(path))) {
      throw new MmsException(
          Kind.FORBIDDEN,
          "not-writable",
          "writable does not allow "
              + (path == null ? "a variable without a name" : path)
              + " on "
              + config.id());
    }
  }

  /** Where the type cannot be had, the value goes as it was given and the device judges it. */
  private Future<Data> fit(ListedVariable variable, Data value, int index) {
    VariablePath path = VariablePath.of(variable);
    if (path == null) {
      return succeededFuture(value);
    }
    return channel
        .types
        .soon(path)
        .compose(
            type ->
                succeededFuture(type.assembled() ? value : fit(value, type.description(), index)),
            failure ->
                MmsException.from(failure).isUnanswered()
                    ? failedFuture(failure)
                    : succeededFuture(value));
  }

  private Data fit(Data value, TypeDescription type, int index) {
    try {
      if (!ValueJson.conforms(value, type)) {
        throw ValueException.expected(
            "a value of the type " + Syntaxes.of(TypeDescription.class).toJson(type),
            Syntaxes.of(Data.class).toJson(value));
      }
      // By way of text, so that 0.1 is the nearest at the variable's width and not at the caller's.
      return new ValueFitter(config.dialer().coding())
          .fit(Json.parse(Json.text(ValueJson.of(value, type))), type);
    } catch (ValueException e) {
      throw new MmsException(
          Kind.DOES_NOT_FIT,
          "value-does-not-fit",
          e.within(index).within("listOfData").getMessage());
    }
  }
}
