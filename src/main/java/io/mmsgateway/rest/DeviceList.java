package io.mmsgateway.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.cluster.Replica;
import io.mmsgateway.device.Device;
import io.mmsgateway.device.Devices;
import io.mmsgateway.mms.asn1.Json;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Describes devices, wherever they run. */
@Singleton
class DeviceList {
  private static final long PATIENCE_MILLIS = 3000;

  private final Devices devices;
  private final Replicas replicas;

  DeviceList(Devices devices, Replicas replicas) {
    this.devices = devices;
    this.replicas = replicas;
  }

  /** Those that the caller may see, in the order of the configuration. */
  CompletableFuture<List<JsonNode>> all(RoutingContext routing) {
    Visit visit = Visit.of(routing);
    Map<Replica, CompletableFuture<Map<String, JsonNode>>> asked = new HashMap<>();
    List<CompletableFuture<JsonNode>> all = new ArrayList<>();
    for (String id : devices.configured()) {
      if (visit.caller().reaches(id)) {
        Replica owner = visit.forwarded() ? null : replicas.ownerOf(id);
        all.add(
            owner == null
                ? here(id)
                : asked
                    .computeIfAbsent(owner, replica -> ask(replica, routing))
                    .thenApply(theirs -> theirs.getOrDefault(id, unowned(id))));
      }
    }
    return CompletableFuture.allOf(all.toArray(CompletableFuture<?>[]::new))
        .thenApply(done -> all.stream().map(CompletableFuture::join).toList());
  }

  /** Throws {@link MmsException} for an unknown one. */
  CompletableFuture<JsonNode> here(String id) {
    Optional<Device> device = devices.find(devices.known(id));
    return device.isEmpty()
        ? CompletableFuture.completedFuture(unowned(id))
        : device
            .get()
            .describe()
            .thenApply(
                json ->
                    replicas.exist()
                        ? json.put("replica", replicas.cluster().config().replica())
                        : json);
  }

  /** Empty if it does not answer. */
  private CompletableFuture<Map<String, JsonNode>> ask(Replica replica, RoutingContext routing) {
    return replicas
        .open(replica, routing, HttpMethod.GET, Api.ROOT + "/devices")
        .compose(
            call -> {
              call.headers().remove(HttpHeaders.CONTENT_LENGTH);
              return call.idleTimeout(PATIENCE_MILLIS)
                  .send()
                  .compose(HttpClientResponse::body)
                  .timeout(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                  .onFailure(late -> call.reset());
            })
        .map(
            body ->
                Json.parseOwn(body.getBytes())
                    .path("devices")
                    .valueStream()
                    .collect(
                        Collectors.toMap(device -> device.path("id").asText(), device -> device)))
        .otherwise(Map.of())
        .toCompletionStage()
        .toCompletableFuture();
  }

  private static JsonNode unowned(String id) {
    ObjectNode json = Json.object().put("id", id).put("state", "disconnected");
    json.putObject("error")
        .put("code", "no-owner")
        .put("layer", "cluster")
        .put("detail", "no replica that can be reached has it just now")
        .put(
            "advice",
            "wait for a Lease to run out; if it lasts, check that the replicas reach the Kubernetes API and each other");
    json.putArray("services");
    json.putObject("pool");
    json.putArray("subscriptions");
    return json;
  }
}
