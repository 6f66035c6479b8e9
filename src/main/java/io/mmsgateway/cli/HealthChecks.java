package io.mmsgateway.cli;

import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.cluster.Cluster;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;

/**
 * Health is the gateway's own. A device or broker that is down is shown, but makes it neither dead
 * nor unready.
 */
@Singleton
class HealthChecks {
  private final Gateway gateway = Gateway.current();

  @Produces
  @Liveness
  @Singleton
  HealthCheck threads() {
    return () -> HealthCheckResponse.named("threads").status(gateway.isRunning()).build();
  }

  @Produces
  @Readiness
  @Singleton
  HealthCheck outbox() {
    return () -> {
      String failure = gateway.outbox.failure();
      Cluster cluster = gateway.cluster;
      HealthCheckResponseBuilder health = HealthCheckResponse.named("outbox");
      if (cluster != null) {
        health
            .withData("kubernetes", requireNonNullElse(cluster.failure(), "answers"))
            .withData("shards", cluster.owned().toString());
      }
      // A replica that knows no other can answer for no device.
      return health
          .status(failure == null && (cluster == null || !cluster.roster().replicas().isEmpty()))
          .withData("store", requireNonNullElse(failure, "writable"))
          .withData("backlog", gateway.outbox.backlog())
          .withData("broker", requireNonNullElse(gateway.broker.failure(), "connected"))
          .withData("configuration", gateway.configRefusal() == null ? "applied" : "refused")
          .build();
    };
  }
}
