package io.mmsgateway.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.time.Duration;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * How replicas share the devices.
 *
 * @param name begins the names of the Leases
 * @param address the host at which the other replicas reach this one
 * @param namespace null is the pod's own
 * @param apiUrl null is the pod's own Kubernetes API
 */
public record ClusterConfig(
    String name,
    int shards,
    String replica,
    String address,
    @Nullable String namespace,
    @Nullable URI apiUrl,
    Duration leaseDuration) {

  /** Replicas of different releases run side by side, so this never changes. */
  public static int shardOf(String device, int shards) {
    CRC32 sum = new CRC32();
    sum.update(device.getBytes(UTF_8));
    return (int) (sum.getValue() % shards);
  }

  static ClusterConfig of(Section cluster) {
    return new ClusterConfig(
        cluster.get("name").parsed(text -> label(text, 40)).orElse("mms-gateway"),
        cluster.get("shards").integer(1, 64, 4),
        cluster.get("replica").parsed(Scalars::host).orElseGet(GatewayConfig::hostName),
        cluster.require("address").parsed(Scalars::host).orElse(""),
        cluster.get("namespace").parsed(text -> label(text, 63)).orElse(null),
        cluster.get("api-url").parsed(AuthConfig.Oidc::url).orElse(null),
        cluster
            .get("lease-duration")
            .parsed(ClusterConfig::leaseDuration)
            .orElse(Duration.ofSeconds(15)));
  }

  private static String label(String text, int most) {
    if (text.length() > most || !text.matches("[a-z0-9]([a-z0-9-]*[a-z0-9])?")) {
      throw new IllegalArgumentException(
          "expected up to " + most + " lower-case letters, digits and inner hyphens");
    }
    return text;
  }

  private static Duration leaseDuration(String text) {
    Duration time = Scalars.duration(text);
    if (time.toSeconds() < 5 || time.toSeconds() > 600 || time.toMillisPart() != 0) {
      throw new IllegalArgumentException("expected whole seconds, from 5s to 10m");
    }
    return time;
  }
}
