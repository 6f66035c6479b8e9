package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.data.ValueJson;
import io.mmsgateway.mms.variable.Step;
import io.mmsgateway.mms.variable.VariablePath;
import io.mmsgateway.profile.iec61850.Reference;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads variables with their types, and in pieces what is too large for one PDU. */
final class VariableReader {
  private final ReadMerger merger;
  private final Types types;

  VariableReader(ReadMerger merger, Types types) {
    this.merger = merger;
    this.types = types;
  }

  /** A value for each path, in order. */
  List<Future<Typed>> read(List<VariablePath> paths) {
    List<VariablePath> wholes = paths.stream().filter(path -> path.steps().isEmpty()).toList();
    Iterator<Future<Data>> values = merger.read(wholes).iterator();
    Iterator<Future<Typed>> parts =
        wholes.size() == paths.size()
            ? Collections.emptyIterator()
            : readParts(paths.stream().filter(path -> !path.steps().isEmpty()).toList()).iterator();
    List<Future<Typed>> results = new ArrayList<>(paths.size());
    for (VariablePath path : paths) {
      results.add(
          path.steps().isEmpty()
              ? values
                  .next()
                  .compose(value -> describe(path, value), failure -> splitWhole(path, failure))
              : parts.next());
    }
    return results;
  }

  private Future<Typed> describe(VariablePath path, Data value) {
    Instant received = Rfc3339.now();
    if (!value.hasStructure()) {
      return succeededFuture(new Typed(value, null, received));
    }
    return types
        .describing(path, value, false)
        .compose(
            type ->
                type.isPresent() && type.get().assembled()
                    ? readChildren(path.name(), type.get().description())
                    : succeededFuture(
                        new Typed(
                            value, type.map(Types.Known::description).orElse(null), received)));
  }

  private Future<Typed> splitWhole(VariablePath path, Throwable failure) {
    if (!MmsException.from(failure).mayBeTooLarge()) {
      return failedFuture(failure);
    }
    return types
        .of(path.name())
        .compose(
            type ->
                type.assembled()
                    ? readChildren(path.name(), type.description())
                    : split(path, type.description(), failure)
                        .map(value -> typed(value, type.description())),
            unknown -> failedFuture(failure));
  }

  /**
   * Parts are checked against the type, since some devices ignore a selection and send the whole.
   */
  private List<Future<Typed>> readParts(List<VariablePath> paths) {
    List<Future<Types.Known>> wholes = paths.stream().map(path -> types.of(path.name())).toList();
    List<Promise<Typed>> results = paths.stream().map(path -> Promise.<Typed>promise()).toList();
    Futures.settled(wholes)
        .onComplete(
            known -> {
              List<VariablePath> asked = new ArrayList<>();
              List<Consumer<Future<Data>>> takers = new ArrayList<>();
              for (int i = 0; i < paths.size(); i++) {
                VariablePath path = paths.get(i);
                Promise<Typed> result = results.get(i);
                Future<Types.Known> whole = wholes.get(i);
                Future<TypeDescription> part = whole.map(type -> path.select(type.description()));
                if (part.failed()) {
                  result.fail(part.cause());
                } else if (whole.result().assembled()) {
                  read(List.of(Types.intoChild(path))).get(0).onComplete(result);
                } else {
                  asked.add(path);
                  takers.add(
                      value ->
                          checked(path, part.result(), value)
                              .map(data -> typed(data, part.result()))
                              .onComplete(result));
                }
              }
              Iterator<Future<Data>> values = merger.read(asked).iterator();
              takers.forEach(taker -> taker.accept(values.next()));
            });
    return results.stream().map(Promise::future).toList();
  }

  private Future<Data> checked(
      VariablePath path, @Nullable TypeDescription type, Future<Data> value) {
    return value.compose(
        data -> {
          if (ValueJson.conforms(data, type)) {
            return succeededFuture(data);
          }
          types.forget(path.name());
          return failedFuture(Types.mismatch());
        },
        failure ->
            MmsException.from(failure).mayBeTooLarge()
                ? split(path, type, failure)
                : failedFuture(failure));
  }

  private Future<Data> split(
      VariablePath path, @Nullable TypeDescription type, Throwable tooLarge) {
    List<Step> steps = path.steps();
    int firstSlice =
        IntStream.range(0, steps.size())
            .filter(i -> steps.get(i) instanceof Step.Slice)
            .findFirst()
            .orElse(-1);
    if (type instanceof TypeDescription.Array array && array.numberOfElements() > 0) {
      if (firstSlice < 0) {
        return halve(step -> path.then(step), new Step.Slice(0, array.numberOfElements()), array);
      }
      return halve(
          step -> {
            List<Step> changed = new ArrayList<>(steps);
            changed.set(firstSlice, step);
            return new VariablePath(path.name(), changed);
          },
          (Step.Slice) steps.get(firstSlice),
          array);
    }
    if (type instanceof TypeDescription.Structure structure && !structure.names().isEmpty()) {
      Function<Function<String, VariablePath>, Future<Data>> byComponent =
          naming ->
              readEach(
                      structure.names().stream().map(naming).toList(),
                      index -> ValueJson.partType(type, index))
                  .map(Data.Structure::new);
      Supplier<Future<Data>> selecting =
          () -> byComponent.apply(name -> path.then(new Step.Component(name)));
      // IEC 61850 devices know components as variables, and many take no selection of one.
      return steps.isEmpty()
              && Reference.isFlat(Reference.child(path.name(), structure.names().get(0)))
          ? byComponent
              .apply(name -> VariablePath.of(Reference.child(path.name(), name)))
              .recover(
                  failure ->
                      MmsException.from(failure).kind() == MmsException.Kind.NOT_FOUND
                          ? selecting.get()
                          : failedFuture(failure))
          : selecting.get();
    }
    return failedFuture(tooLarge);
  }

  private Future<Data> halve(
      Function<Step, VariablePath> at, Step.Slice slice, TypeDescription.Array array) {
    if (slice.count() == 1) {
      return readEach(
              List.of(at.apply(new Step.Index(slice.low()))),
              index -> array.elementType().description())
          .map(Data.Array::new);
    }
    long half = slice.count() / 2;
    List<Step.Slice> halves =
        List.of(
            new Step.Slice(slice.low(), half),
            new Step.Slice(slice.low() + half, slice.count() - half));
    // One half after the other, so that a device that refuses everything is not asked for each
    // element.
    List<Data> elements = new ArrayList<>();
    return Futures.inTurn(
            halves,
            part ->
                readEach(
                        List.of(at.apply(part)),
                        index ->
                            new TypeDescription.Array(false, part.count(), array.elementType()))
                    .onSuccess(values -> elements.addAll(values.get(0).parts())))
        .map(done -> new Data.Array(elements));
  }

  private Future<List<Data>> readEach(
      List<VariablePath> paths, IntFunction<@Nullable TypeDescription> typeOf) {
    List<Future<Data>> values = merger.read(paths);
    return Futures.all(
        IntStream.range(0, paths.size())
            .mapToObj(i -> checked(paths.get(i), typeOf.apply(i), values.get(i)))
            .toList());
  }

  private Future<Typed> readChildren(ObjectName name, TypeDescription assembled) {
    List<VariablePath> children =
        ((TypeDescription.Structure) assembled)
            .names().stream().map(child -> VariablePath.of(Reference.child(name, child))).toList();
    return checked(
            VariablePath.of(name),
            assembled,
            Futures.all(read(children))
                .<Data>map(parts -> new Data.Structure(parts.stream().map(Typed::data).toList()))
                .recover(
                    failure ->
                        failedFuture(
                            MmsException.from(failure).mayBeTooLarge()
                                ? new MmsException(
                                    MmsException.Kind.FAILED,
                                    "part-unreadable",
                                    failure.getMessage() + " for a part of " + name)
                                : failure)))
        .map(value -> typed(value, assembled));
  }

  private static Typed typed(Data value, TypeDescription type) {
    return new Typed(value, type, Rfc3339.now());
  }
}
