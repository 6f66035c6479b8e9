package io.mmsgateway.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.mms.Answer;
import io.mmsgateway.mms.Catalog;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.Service;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.data.ValueJson;
import io.mmsgateway.mms.event.ConditionClass;
import io.mmsgateway.mms.pdu.UnconfirmedService;
import io.mmsgateway.mms.variable.Read;
import io.mmsgateway.mms.variable.VariableAccessSpecification;
import io.mmsgateway.mms.variable.VariablePath;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A simulator that a test fills, watches and bends. Its methods may be called from any thread. */
public class TestDevice implements AutoCloseable {
  public static final Vertx VERTX = Vertx.vertx(new VertxOptions().setEventLoopPoolSize(2));

  /** Stands in for a service; {@code usual} gives the answer that it would have had. */
  public interface Bend<Q> {
    Future<? extends ConfirmedResponse> answer(
        Q request, Supplier<Future<? extends ConfirmedResponse>> usual);
  }

  final Vmd vmd;

  private Simulator simulator;
  private final int port;
  private volatile boolean recording = true;
  private final AtomicInteger mostAssociations = new AtomicInteger();
  private final List<ConfirmedRequest<?>> requests =
      Collections.synchronizedList(new ArrayList<>());
  private final Map<String, Cell> cells = new ConcurrentHashMap<>();
  private final Map<String, Conditions.Condition> conditions = new HashMap<>();
  private final Map<Service, Bend<ConfirmedRequest<?>>> bends = new ConcurrentHashMap<>();

  public TestDevice(Behaviour behaviour) {
    vmd = new Vmd(VERTX, behaviour);
    for (Service service : List.copyOf(vmd.handlers.services())) {
      Handlers.Handler<ConfirmedRequest<?>> usual = vmd.handlers.find(service);
      vmd.handlers.put(
          service,
          (peer, request, indication) -> {
            mostAssociations.accumulateAndGet(vmd.peers.size(), Math::max);
            if (recording) {
              requests.add(request);
            }
            Bend<ConfirmedRequest<?>> bend = bends.get(service);
            return bend == null
                ? usual.answer(peer, request, indication)
                : bend.answer(
                        request,
                        () -> usual.answer(peer, request, indication).map(Answer::response))
                    .map(Answer::of);
          });
    }
    simulator = Wait.result(Simulator.start(VERTX, "127.0.0.1", 0, vmd, empty -> {}));
    port = simulator.port();
  }

  public TestDevice() {
    this(new Behaviour());
  }

  public int port() {
    return port;
  }

  public TestDevice stopRecording() {
    recording = false;
    return this;
  }

  public void switchOff() {
    Wait.result(simulator.close().toCompletionStage());
  }

  public void switchOn() {
    simulator = Wait.result(Simulator.start(VERTX, "127.0.0.1", port, vmd, same -> {}));
  }

  public TestDevice add(String name, TypeDescription type, Data value) {
    return add(name, Cell.holding(type, value));
  }

  public TestDevice add(String name, TypeDescription type, String json) {
    return add(name, type, Values.fit(json, type));
  }

  /** Adds integers named with a prefix and their own value, and returns their names. */
  public List<String> addNumbered(String prefix, int count) {
    List<String> names = IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
    run(
        () ->
            IntStream.range(0, count)
                .forEach(
                    i ->
                        cells.put(
                            names.get(i),
                            vmd.variables.add(
                                names.get(i), Cell.holding(Values.INT, Values.integer(i))))));
    return names;
  }

  /** Adds a variable and, as IEC 61850 does, each component under a name with $. */
  public TestDevice addFlat(String name, TypeDescription type, String json) {
    return addFlat(name, Cell.holding(type, Values.fit(json, type)));
  }

  public TestDevice addList(String name, String... members) {
    run(() -> vmd.variables.addList(name, List.of(members)));
    return this;
  }

  public TestDevice addCondition(String name, int severity) {
    run(() -> conditions.put(name, vmd.conditions.add(name, ConditionClass.MONITORED, severity)));
    return this;
  }

  public void set(String name, String json) {
    assertThat(
            call(
                () ->
                    Optional.ofNullable(
                        cells.get(name).write(Values.fit(json, cells.get(name).type())))))
        .isEmpty();
  }

  /** The value as JSON, with single quotes. */
  public String get(String name) {
    return Values.text(ValueJson.of(call(() -> cells.get(name).read()), cells.get(name).type()));
  }

  public void raise(String condition, boolean active) {
    run(() -> vmd.conditions.set(conditions.get(condition), active));
  }

  public void report(String list) {
    run(() -> vmd.variables.report(ObjectName.parse(list)));
  }

  public void broadcast(UnconfirmedService service) {
    run(() -> vmd.broadcast(service));
  }

  /** Only inside {@link #run}. */
  public void broadcastNow(UnconfirmedService service) {
    vmd.broadcast(service);
  }

  /** Fills it with the demo plant, which stands still. */
  public TestDevice withDemoPlant() {
    run(() -> assertThat(new DemoPlant(vmd)).isNotNull());
    return this;
  }

  /** How many uploads and files clients have open. */
  public long openHandles() {
    return call(() -> vmd.domains.uploads.count(any -> true) + vmd.files.openFiles());
  }

  /** The most that were open when a request came. */
  public int mostAssociations() {
    return mostAssociations.get();
  }

  public int associations() {
    return call(vmd.peers::size);
  }

  public <Q extends ConfirmedRequest<?>> void bend(Class<Q> type, Bend<Q> bend) {
    bends.put(
        Catalog.ofType(type).service(), (request, usual) -> bend.answer(type.cast(request), usual));
  }

  public <Q> List<Q> requests(Class<Q> type) {
    return List.copyOf(requests).stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** For each Read so far, how many variables it named. */
  public List<Integer> readSizes() {
    return requests(Read.Request.class).stream()
        .map(read -> variables(read.variableAccessSpecification()).size())
        .toList();
  }

  public static List<String> variables(VariableAccessSpecification specification) {
    return ((VariableAccessSpecification.ListOfVariable) specification)
        .value().stream().map(listed -> String.valueOf(VariablePath.of(listed))).toList();
  }

  public void forgetRequests() {
    requests.clear();
  }

  /** Runs on the device's event loop, and waits for it. */
  public void run(Runnable work) {
    Wait.result(CompletableFuture.runAsync(work, this::execute));
  }

  @Override
  public void close() {
    switchOff();
  }

  <T> T call(Supplier<T> work) {
    return Wait.result(CompletableFuture.supplyAsync(work, this::execute));
  }

  Cell cell(String name) {
    return cells.get(name);
  }

  TestDevice add(String name, Cell cell) {
    run(() -> cells.put(name, vmd.variables.add(name, cell)));
    return this;
  }

  TestDevice addFlat(String name, Cell cell) {
    if (cell.type() instanceof TypeDescription.Structure structure) {
      structure
          .names()
          .forEach(part -> addFlat(name + "$" + part, cell.part(structure.indexOf(part))));
    }
    return add(name, cell);
  }

  private void execute(Runnable work) {
    simulator.context.runOnContext(unused -> work.run());
  }
}
