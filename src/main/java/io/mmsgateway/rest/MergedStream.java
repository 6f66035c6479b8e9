package io.mmsgateway.rest;

import static io.vertx.core.Future.failedFuture;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.mmsgateway.cluster.Replica;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.parsetools.RecordParser;
import io.vertx.ext.web.RoutingContext;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * The streams of all replicas as one, so that a reader follows a device wherever it goes. An
 * event's ID has the place in each replica's store. Used only on the reader's event loop.
 */
final class MergedStream implements Feed {
  private static final long CHECK_MILLIS = 500;
  private static final int CHECKS_TO_A_COMMENT = 30;
  private static final int MAX_STORES = 200;
  private static final String ID = "id: ";

  /** One replica's stream. */
  private final class Branch {
    final Replica replica;
    @Nullable HttpClientRequest opened;
    boolean ready;

    Branch(Replica replica) {
      this.replica = replica;
    }

    void open() {
      String query = device == null ? "" : "?device=" + device;
      replicas
          .open(replica, routing, HttpMethod.GET, Api.ROOT + "/stream" + query)
          .compose(
              call -> {
                opened = call.exceptionHandler(failure -> {});
                if (branches.get(replica.store()) != this) {
                  close();
                }
                call.headers()
                    .remove(HttpHeaders.CONTENT_LENGTH)
                    .set("Last-Event-ID", places.getOrDefault(replica.store(), ""));
                return call.send().onSuccess(this::read);
              })
          .onFailure(failure -> close());
    }

    private void read(HttpClientResponse answer) {
      if (answer.statusCode() != 200) {
        // A reader that connects again hears why, or is let in.
        finish();
        close();
        return;
      }

      RecordParser events = RecordParser.newDelimited("\n\n", answer);
      events
          .exceptionHandler(failure -> close())
          .endHandler(end -> close())
          .handler(
              event -> {
                String text = event.toString(UTF_8);
                if (!text.startsWith(":") && !text.isEmpty()) {
                  events.pause();
                  pass(text).onSuccess(written -> events.resume());
                }
              });
    }

    private Future<Void> pass(String event) {
      if (!event.startsWith(ID)) {
        return write(event + "\n\n");
      }
      int end = (event + "\n").indexOf('\n');
      places.put(replica.store(), event.substring(ID.length(), end));
      if (!ready && missed.remove(replica.store())) {
        write(
            Feed.gap("the stream of the replica " + replica.name() + " is followed only from now"));
      }
      ready = true;
      return write(
          ID
              + places.entrySet().stream()
                  .map(place -> place.getKey() + ":" + place.getValue())
                  .collect(joining(","))
              + event.substring(end)
              + "\n\n");
    }

    void close() {
      if (branches.remove(replica.store(), this)
          && !places.containsKey(replica.store())
          && missed.add(replica.store())) {
        write(Feed.gap("the replica " + replica.name() + " cannot be reached"));
      }
      if (opened != null) {
        replicas.abandon(opened);
        opened = null;
      }
    }
  }

  private final RoutingContext routing;
  private final Context context;
  private final Replicas replicas;
  private final @Nullable String device;
  private final Map<String, String> places;
  private final Map<String, Branch> branches = new HashMap<>();

  /** The stores that have had messages which this reader cannot be given. */
  private final Set<String> missed = new HashSet<>();

  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private int checks;

  MergedStream(
      RoutingContext routing,
      Replicas replicas,
      @Nullable String device,
      Map<String, String> places) {
    this.routing = routing;
    this.context = routing.vertx().getOrCreateContext();
    this.replicas = replicas;
    this.device = device;
    this.places = places;
  }

  /** Reads a Last-Event-ID, or throws {@link IllegalArgumentException}. */
  static Map<String, String> places(String text) {
    Map<String, String> places = new TreeMap<>();
    for (String place : StringUtils.split(text, ',')) {
      // A plain number is from before there were replicas, and its store is not known.
      if (!place.matches("([0-9a-f]{1,32}:)?[0-9]{1,18}") || places.size() == MAX_STORES) {
        throw new IllegalArgumentException("expected the ID of an event");
      }
      places.put(
          place.substring(0, Math.max(0, place.indexOf(':'))),
          place.substring(place.indexOf(':') + 1));
    }
    return places;
  }

  @Override
  public CompletableFuture<Void> start() {
    long timer = routing.vertx().setPeriodic(CHECK_MILLIS, unused -> follow());
    routing.addEndHandler(
        end -> {
          routing.vertx().cancelTimer(timer);
          List.copyOf(branches.values()).forEach(Branch::close);
          ended.complete(null);
        });
    Feed.open(routing.response());
    if (!places.isEmpty()) {
      replicas.cluster().roster().replicas().stream()
          .map(Replica::store)
          .filter(store -> !places.containsKey(store))
          .forEach(missed::add);
    }
    follow();
    return ended;
  }

  @Override
  public void finish() {
    context.runOnContext(
        unused -> {
          if (!ended.isDone() && !routing.response().ended()) {
            routing.response().end();
          }
        });
  }

  private void follow() {
    if (checks++ % CHECKS_TO_A_COMMENT == 0) {
      write(":\n\n");
    }
    List<Replica> all = replicas.cluster().roster().replicas();
    if (all.isEmpty()) {
      // The reader is better off with a replica that knows the others.
      finish();
    }
    List.copyOf(branches.values()).stream()
        .filter(branch -> !replicas.isThere(branch.replica))
        .forEach(Branch::close);
    if (!all.isEmpty() && places.keySet().retainAll(all.stream().map(Replica::store).toList())) {
      write(Feed.gap("a replica has gone; what it had not sent yet is missing here"));
    }
    for (Replica replica : all) {
      if (!branches.containsKey(replica.store())) {
        Branch branch = new Branch(replica);
        branches.put(replica.store(), branch);
        branch.open();
      }
    }
  }

  private Future<Void> write(String text) {
    if (routing.response().ended() || routing.response().closed()) {
      return failedFuture("the reader has gone");
    }
    return routing
        .response()
        .write(text)
        .timeout(STALL_MILLIS, TimeUnit.MILLISECONDS)
        .onFailure(stalled -> Connections.cut(routing.request()));
  }
}
