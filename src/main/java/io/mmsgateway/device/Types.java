package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import com.fasterxml.jackson.databind.node.TextNode;
import io.mmsgateway.config.Variable;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.data.ValueJson;
import io.mmsgateway.mms.variable.GetVariableAccessAttributes;
import io.mmsgateway.mms.variable.Step;
import io.mmsgateway.mms.variable.VariablePath;
import io.mmsgateway.mms.vmd.GetNameList;
import io.mmsgateway.mms.vmd.NameLister;
import io.mmsgateway.profile.iec61850.Reference;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The types of a device's variables, asked for once on each association. */
final class Types {
  private static final int CAPACITY = 100_000;

  /** A batch of unknown variables must not fill the queue that other callers share. */
  private static final int AT_ONCE = 4;

  /** A request that is never answered costs the association, which the polls need too. */
  private static final Duration REST = Duration.ofMinutes(10);

  /**
   * A variable's type.
   *
   * @param assembled whether it was too large to ask for, and was put together from the variables
   *     that are its components. Their order is then not the device's, so only their names count.
   */
  record Known(TypeDescription description, boolean assembled) {}

  private final Pool pool;
  private final Map<ObjectName, Future<Known>> cache = new Lru<>(CAPACITY);
  private final Line bulk = new Line();

  /** For writes and notifications, which must not wait behind a large read. */
  private final Line urgent = new Line();

  /** Those not yet asked for, whichever line they are in. */
  private final Map<ObjectName, Promise<Known>> unasked = new HashMap<>();

  /** How often of late {@link #ofAll} went unanswered, and when it last did. */
  private int silences;

  private long silentAt;

  Types(Pool pool) {
    this.pool = pool;
  }

  Future<Known> of(ObjectName name) {
    return of(name, bulk);
  }

  /** The type of a variable or of a part, ahead of those that reads wait for. */
  Future<Known> soon(VariablePath path) {
    return of(path, urgent);
  }

  /** Empty for what the device will not describe. Leaves out what it did not answer for. */
  Future<Map<String, Optional<TypeDescription>>> ofAll(List<String> variables) {
    Map<String, Optional<TypeDescription>> types = new HashMap<>();
    if (recentSilences() > 1) {
      return succeededFuture(types);
    }
    long lastSilence = silentAt;
    // Each lane ends at its first question without an answer, so silence costs one timeout.
    Iterator<String> rest = variables.iterator();
    List<Future<Void>> lanes =
        Stream.generate(
                () ->
                    Futures.inTurn(
                        () -> rest,
                        (String variable) ->
                            told(variable).onSuccess(type -> types.put(variable, type))))
            .limit(AT_ONCE)
            .toList();
    return Futures.settled(lanes)
        .map(
            done -> {
              // Calls that were under way together have met the same fault.
              if (silentAt == lastSilence
                  && lanes.stream()
                      .anyMatch(
                          lane -> lane.failed() && isSilence(MmsException.from(lane.cause())))) {
                silences = recentSilences() + 1;
                silentAt = System.nanoTime();
              }
              return types;
            });
  }

  /** The same part, by way of the variable that the first component is. */
  static VariablePath intoChild(VariablePath path) {
    if (!(path.steps().get(0) instanceof Step.Component component)) {
      throw new MmsException(
          MmsException.Kind.NOT_FOUND, MmsException.NON_EXISTENT, path.name() + " is no array");
    }
    return new VariablePath(
        Reference.child(path.name(), component.name()),
        path.steps().subList(1, path.steps().size()));
  }

  /**
   * The type that names a value's components; empty where none is needed or the device will not
   * tell. Fails rather than give names that may be wrong.
   */
  Future<Optional<Known>> describing(VariablePath path, Data value, boolean soon) {
    if (!value.hasStructure()) {
      return succeededFuture(Optional.empty());
    }
    Predicate<Known> fits =
        type -> type.assembled() || ValueJson.conforms(value, type.description());
    Line line = soon ? urgent : bulk;
    return of(path, line)
        .compose(
            type -> {
              if (fits.test(type)) {
                return succeededFuture(type);
              }
              forget(path.name());
              return of(path, line);
            })
        .transform(
            type -> {
              if (type.succeeded()) {
                return fits.test(type.result())
                    ? succeededFuture(Optional.of(type.result()))
                    : failedFuture(mismatch());
              }
              MmsException.Kind kind = MmsException.from(type.cause()).kind();
              return kind == MmsException.Kind.NOT_OFFERED || kind == MmsException.Kind.FORBIDDEN
                  ? succeededFuture(Optional.empty())
                  : failedFuture(type.cause());
            });
  }

  static MmsException mismatch() {
    return new MmsException(
        MmsException.Kind.FAILED,
        "protocol-error",
        "the device's value does not have the type that it gives for the variable");
  }

  void forget(ObjectName name) {
    cache.remove(name);
  }

  void forgetAll() {
    cache.clear();
  }

  private int recentSilences() {
    return System.nanoTime() - silentAt < REST.toNanos() ? silences : 0;
  }

  private static boolean isSilence(MmsException failure) {
    return failure.kind() == MmsException.Kind.TIMED_OUT
        || failure.code().equals("association-lost");
  }

  private Future<Optional<TypeDescription>> told(String variable) {
    return Futures.attempt(
            () -> of(Json.parsed(TextNode.valueOf(variable), Variable::parse).path(), bulk))
        .map(type -> Optional.of(type.description()))
        .recover(
            failure ->
                failure instanceof MmsException cause && cause.isUnanswered()
                    ? failedFuture(failure)
                    : succeededFuture(Optional.empty()));
  }

  private Future<Known> of(VariablePath path, Line line) {
    return of(path.name(), line)
        .compose(
            whole ->
                path.steps().isEmpty()
                    ? succeededFuture(whole)
                    : whole.assembled()
                        ? of(intoChild(path), line)
                        : succeededFuture(new Known(path.select(whole.description()), false)));
  }

  private Future<Known> of(ObjectName name, Line line) {
    Future<Known> cached = cache.get(name);
    if (cached != null && (line == bulk || !unasked.containsKey(name))) {
      return cached;
    }
    Future<Known> type = unasked.computeIfAbsent(name, unused -> Promise.promise()).future();
    cache.put(name, type);
    type.onFailure(failure -> cache.remove(name, type));
    line.add(name);
    return type;
  }

  private Future<Known> ask(ObjectName name) {
    return pool.clientFor(name)
        .request(new GetVariableAccessAttributes.ByName(name))
        .map(attributes -> new Known(attributes.typeDescription().required(name), false))
        .recover(
            failure ->
                MmsException.from(failure).mayBeTooLarge()
                    ? assemble(name, failure)
                    : failedFuture(failure));
  }

  /** IEC 61850 lists each component of a variable as a variable, after a $. */
  private Future<Known> assemble(ObjectName name, Throwable tooLarge) {
    String prefix = name.item() + "$";
    List<TypeDescription.Component> components = new ArrayList<>();
    return NameLister.list(
            pool.clientFor(name), ObjectClass.NAMED_VARIABLE, GetNameList.Scope.of(name))
        .recover(unlisted -> failedFuture(tooLarge))
        .map(
            all ->
                all.stream()
                    .filter(item -> item.startsWith(prefix))
                    .map(item -> item.substring(prefix.length()).split("\\$", -1)[0])
                    .distinct()
                    .toList())
        .compose(
            children ->
                Futures.inTurn(
                    children,
                    child ->
                        ask(Reference.child(name, child))
                            .onSuccess(
                                type -> {
                                  cache.put(Reference.child(name, child), succeededFuture(type));
                                  components.add(
                                      TypeDescription.Component.of(child, type.description()));
                                })))
        .compose(
            done ->
                components.isEmpty()
                    ? failedFuture(tooLarge)
                    : succeededFuture(
                        new Known(
                            new TypeDescription.Structure(false, List.copyOf(components)), true)));
  }

  /** Names that wait to be asked about, a few at a time. */
  private final class Line {
    private final Set<ObjectName> waiting = new LinkedHashSet<>();
    private int asking;
    private boolean starting;

    void add(ObjectName name) {
      waiting.add(name);
      start();
    }

    private void start() {
      if (starting) {
        return;
      }
      starting = true;
      while (asking < AT_ONCE && !waiting.isEmpty()) {
        ObjectName name = waiting.iterator().next();
        waiting.remove(name);
        Promise<Known> type = unasked.remove(name);
        if (type != null) {
          asking++;
          ask(name)
              .onComplete(
                  result -> {
                    asking--;
                    type.handle(result);
                    start();
                  });
        }
      }
      starting = false;
    }
  }
}
