package io.mmsgateway.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.mms.Client;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.association.Association;
import io.mmsgateway.mms.association.Dialer;
import io.mmsgateway.mms.data.AccessResult;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.variable.ListedVariable;
import io.mmsgateway.mms.variable.Read;
import io.mmsgateway.mms.vmd.GetNameList;
import io.mmsgateway.mms.vmd.NameLister;
import io.mmsgateway.simulator.TestDevice;
import io.vertx.core.Context;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The gateway's MMS client with nothing on top: one association, and a Read for each variable. */
final class BareClient implements AutoCloseable {
  private static final Duration TIMEOUT = Duration.ofSeconds(5);
  private static final int MOST_VARIABLES = 1000;

  /** Simple variables that held still, so that every answer can be checked. */
  final Map<ObjectName, Data> values = new LinkedHashMap<>();

  private final Context context = TestDevice.VERTX.getOrCreateContext();
  private final Association association;

  BareClient(int port) {
    Dialer dialer =
        GatewayConfig.parse(
                "devices: {d: {host: 127.0.0.1, extensions: never, port: " + port + "}}",
                "benchmark",
                Map.of())
            .devices()
            .get(0)
            .dialer();
    association =
        onLoop(
            () ->
                dialer.dial(
                    TestDevice.VERTX,
                    TestDevice.VERTX.createNetClient(),
                    new Association.Listener() {}));
    Client client =
        new Client() {
          @Override
          public <R extends ConfirmedResponse> Future<R> request(ConfirmedRequest<R> request) {
            return association.request(request, TIMEOUT);
          }
        };
    for (String domain :
        onLoop(() -> NameLister.list(client, ObjectClass.DOMAIN, new GetNameList.VmdSpecific()))) {
      GetNameList.Scope scope = new GetNameList.DomainSpecific(domain);
      onLoop(() -> NameLister.list(client, ObjectClass.NAMED_VARIABLE, scope)).stream()
          .filter(item -> !item.matches(".*\\$(CO|BR|RP)(\\$.*)?"))
          .map(scope::name)
          .takeWhile(name -> values.size() < MOST_VARIABLES)
          .forEach(
              name -> {
                if (read(name) instanceof AccessResult.Success success
                    && success.value().nesting() == 0) {
                  values.put(name, success.value());
                }
              });
    }
    Pause.of(Duration.ofSeconds(2));
    values
        .entrySet()
        .removeIf(
            value -> !read(value.getKey()).equals(new AccessResult.Success(value.getValue())));
    assertThat(values).as("variables that hold still").isNotEmpty();
  }

  /** Gives the reads per second. */
  double run(int outstanding, Duration time, Times times) {
    List<Map.Entry<ObjectName, Data>> all = List.copyOf(values.entrySet());
    AtomicInteger count = new AtomicInteger();
    long start = System.nanoTime();
    onLoop(
        () ->
            Future.all(
                IntStream.range(0, outstanding)
                    .mapToObj(
                        caller ->
                            Futures.repeat(
                                () -> {
                                  Map.Entry<ObjectName, Data> variable =
                                      all.get(count.getAndIncrement() % all.size());
                                  long askedAt = System.nanoTime();
                                  return association
                                      .request(
                                          Read.of(List.of(ListedVariable.of(variable.getKey()))),
                                          TIMEOUT)
                                      .map(
                                          answer -> {
                                            times.addSince(askedAt);
                                            if (!answer
                                                .listOfAccessResult()
                                                .get(0)
                                                .orThrow()
                                                .equals(variable.getValue())) {
                                              throw new IllegalStateException(
                                                  variable + " came as " + answer);
                                            }
                                            return askedAt - start < time.toNanos();
                                          });
                                }))
                    .toList()));
    return count.get() * 1e9 / (System.nanoTime() - start);
  }

  @Override
  public void close() {
    onLoop(association::close);
  }

  private AccessResult read(ObjectName name) {
    return onLoop(() -> association.request(Read.of(List.of(ListedVariable.of(name))), TIMEOUT))
        .listOfAccessResult()
        .get(0);
  }

  private <T> T onLoop(Supplier<Future<T>> work) {
    CompletableFuture<T> result = new CompletableFuture<>();
    context.runOnContext(
        unused ->
            Futures.attempt(work)
                .onSuccess(result::complete)
                .onFailure(result::completeExceptionally));
    return result.join();
  }
}
