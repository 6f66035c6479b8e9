package io.mmsgateway.rest;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Caffeine;
import io.mmsgateway.cluster.Cluster;
import io.mmsgateway.cluster.Replica;
import io.mmsgateway.device.Devices;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.TrustOptions;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The way to the other replicas, if there are any. */
@Singleton
class Replicas {
  /** The forwarding replica's token, and the caller's address. */
  static final String FORWARDED = "MMS-Forwarded";

  private static final int CONNECT_MILLIS = 3000;
  private static final int MAX_CONNECTIONS = 1024;

  /** Of the connection, or checked already. */
  private static final Set<String> NOT_PASSED_ON =
      Set.of(
          "connection",
          "keep-alive",
          "transfer-encoding",
          "te",
          "trailer",
          "upgrade",
          "host",
          "origin",
          "sec-fetch-site");

  private final Vertx vertx;
  private final Devices devices;
  private final @Nullable Cluster cluster;

  /**
   * The last call on each connection. A single replica makes none, and is spared loading the cache.
   */
  private final Map<HttpConnection, HttpClientRequest> lastCalls;

  private @Nullable HttpClient client;

  Replicas(Vertx vertx, Devices devices, Optional<Cluster> cluster) {
    this.vertx = vertx;
    this.devices = devices;
    this.cluster = cluster.orElse(null);
    this.lastCalls =
        cluster.isEmpty()
            ? Map.of()
            : Caffeine.newBuilder()
                .weakKeys()
                .weakValues()
                .<HttpConnection, HttpClientRequest>build()
                .asMap();
  }

  boolean exist() {
    return cluster != null;
  }

  Cluster cluster() {
    return requireNonNull(cluster);
  }

  /** The other replica that has the device, or null. */
  @Nullable Replica ownerOf(String device) {
    Replica owner =
        cluster == null || !devices.configured().contains(device) || cluster.wants(device)
            ? null
            : cluster.roster().ownerOf(device);
    return owner == null || cluster().isSelf(owner) ? null : owner;
  }

  boolean isThere(Replica replica) {
    return cluster().roster().replicas().stream()
        .anyMatch(other -> other.process().equals(replica.process()));
  }

  /**
   * Opens a call on the caller's behalf. Its credential goes along, so the other replica judges it
   * anew.
   */
  Future<HttpClientRequest> open(
      Replica replica, RoutingContext routing, HttpMethod method, String uri) {
    URI url = replica.url();
    RequestOptions options =
        new RequestOptions()
            .setMethod(method)
            .setHost(url.getHost())
            .setPort(url.getPort())
            .setSsl(url.getScheme().equals("https"))
            .setURI(uri)
            .setConnectTimeout(CONNECT_MILLIS);
    routing
        .request()
        .headers()
        .forEach(
            header -> {
              if (isPassedOn(header.getKey())) {
                options.addHeader(header.getKey(), header.getValue());
              }
            });
    return client()
        .request(options.putHeader(FORWARDED, cluster().token() + " " + Visit.of(routing).from()))
        .onSuccess(call -> lastCalls.put(call.connection(), call));
  }

  /**
   * A connection goes back to the pool before its answer has been passed on, and may carry
   * another's call by now.
   */
  void abandon(HttpClientRequest call) {
    if (call.equals(lastCalls.get(call.connection()))) {
      Connections.cut(call.connection());
    }
  }

  static boolean isPassedOn(String header) {
    return !NOT_PASSED_ON.contains(header.toLowerCase(Locale.ROOT));
  }

  private synchronized HttpClient client() {
    if (client == null) {

      client =
          vertx.createHttpClient(
              new HttpClientOptions()
                  .setMaxPoolSize(MAX_CONNECTIONS)
                  .setMaxWaitQueueSize(MAX_CONNECTIONS)
                  .setKeepAliveTimeout(20)
                  .setConnectTimeout(CONNECT_MILLIS)
                  .setTcpKeepAlive(true)
                  .setVerifyHost(false)
                  .setTrustOptions(TrustOptions.wrap(new ReplicaCertificates(cluster()))));
    }
    return client;
  }
}
