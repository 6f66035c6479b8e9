package io.mmsgateway.simulator;

import static io.vertx.core.Future.failedFuture;

import io.mmsgateway.mms.Answer;
import io.mmsgateway.mms.Call;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.Modifier;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectClass.Basic;
import io.mmsgateway.mms.association.Indication;
import io.mmsgateway.mms.pdu.Pdu;
import io.mmsgateway.mms.pdu.UnconfirmedService;
import io.mmsgateway.mms.vmd.GetNameList;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The simulated device: its service families, its clients, and how a request reaches its handler.
 */
final class Vmd {
  final Vertx vertx;
  final Behaviour behaviour;
  final Handlers handlers = new Handlers();
  final Set<Peer> peers = new LinkedHashSet<>();
  final Map<ObjectClass, Registry<?>> registries = new LinkedHashMap<>();

  boolean closed;
  private final List<Consumer<Peer>> farewells = new ArrayList<>();

  final Domains domains = new Domains(this);
  final Programs programs = new Programs(this);
  final Units units = new Units(this);
  final FileStore files = new FileStore(this);
  final Variables variables = new Variables(this);
  final Conditions conditions = new Conditions(this);
  final Actions actions = new Actions(this);
  final Enrollments enrollments = new Enrollments(this);
  final Semaphores semaphores = new Semaphores(this);
  final Journals journals = new Journals(this);
  final Stations stations = new Stations(this);
  final AccessControl access = new AccessControl(this);
  final Support support = new Support(this);

  Vmd(Vertx vertx, Behaviour behaviour) {
    this.vertx = vertx;
    this.behaviour = behaviour;
    VariableDefinitions.serve(this);
    DomainFiles.serve(this);
    UnitTransfers.serve(this);
    AlarmSummaries.serve(this);
    ConditionLists.serve(this);
  }

  <T extends Named> Registry<T> registry(ObjectClass objectClass) {
    Registry<T> registry = new Registry<>(this);
    registries.put(objectClass, registry);
    return registry;
  }

  <T extends Named> Registry<T> registry(Basic objectClass) {
    return registry(new ObjectClass.BasicObjectClass(objectClass));
  }

  /** Registers what to do when a client has gone. */
  void onFarewell(Consumer<Peer> farewell) {
    farewells.add(farewell);
  }

  void forget(Peer peer) {
    peers.remove(peer);
    farewells.forEach(farewell -> farewell.accept(peer));
    registries
        .values()
        .forEach(registry -> registry.removeScope(new GetNameList.AaSpecific(), peer));
  }

  /** Repeats until the device is closed, or the timer that it returns is cancelled. */
  long every(long millis, Runnable work) {
    return vertx.setPeriodic(
        millis,
        timer -> {
          if (closed) {
            vertx.cancelTimer(timer);
          } else {
            work.run();
          }
        });
  }

  void broadcast(UnconfirmedService service) {
    List.copyOf(peers).forEach(peer -> peer.association().send(Pdu.Unconfirmed.of(service)));
  }

  /**
   * Carries out a call, for a client or for its event action: first the modifiers, then the
   * service.
   */
  Future<Answer> execute(Peer peer, Indication indication) {
    return execute(peer, indication, 0);
  }

  private Future<Answer> execute(Peer peer, Indication indication, int position) {
    Call call = indication.call();
    if (position == call.modifiers().size()) {
      indication.atModifier(null);
      Handlers.Handler<ConfirmedRequest<?>> handler = handlers.find(call.entry().service());
      return handler == null
          ? failedFuture(MmsException.of("access", "object-access-unsupported"))
          : Futures.attempt(() -> handler.answer(peer, call.request(), indication))
              .andThen(done -> conditions.evaluate(call.changes()));
    }
    indication.atModifier((long) position);
    Supplier<Future<Answer>> rest = () -> execute(peer, indication, position + 1);
    return Futures.attempt(
        () ->
            call.modifiers().get(position) instanceof Modifier.AttachToSemaphore semaphore
                ? semaphores.holding(peer, semaphore, indication, rest)
                : conditions
                    .await(
                        peer,
                        (Modifier.AttachToEventCondition) call.modifiers().get(position),
                        indication)
                    .compose(happened -> rest.get()));
  }

  /**
   * Makes a request wait until its promise is kept, it is cancelled, or its delay is up; {@code
   * leave} runs in each case.
   */
  <T> Future<T> waiting(
      Promise<T> promise, Indication indication, @Nullable Long delayMillis, Runnable leave) {
    long timer =
        delayMillis == null
            ? -1
            : vertx.setTimer(
                Math.max(1, delayMillis),
                unused -> promise.tryFail(MmsException.of("servicePreempt", "timeout")));
    // The withdrawal only leaves the queue; whoever cancels gives the answer.
    indication.whileWaiting(
        () -> {
          vertx.cancelTimer(timer);
          leave.run();
        });
    return promise
        .future()
        .andThen(
            done -> {
              indication.whileWaiting(null);
              vertx.cancelTimer(timer);
              leave.run();
            });
  }
}
