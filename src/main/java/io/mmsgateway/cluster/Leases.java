package io.mmsgateway.cluster;

import static java.util.Objects.requireNonNullElse;

import io.fabric8.kubernetes.api.model.coordination.v1.Lease;
import io.fabric8.kubernetes.api.model.coordination.v1.LeaseBuilder;
import io.fabric8.kubernetes.api.model.coordination.v1.LeaseList;
import io.fabric8.kubernetes.api.model.coordination.v1.LeaseSpec;
import io.fabric8.kubernetes.client.Config;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientBuilder;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.fabric8.kubernetes.client.dsl.NonNamespaceOperation;
import io.fabric8.kubernetes.client.dsl.Resource;
import io.mmsgateway.config.ClusterConfig;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** The Leases of one installation. Each call blocks, tries once, and throws {@link IOException}. */
final class Leases implements AutoCloseable {
  private static final String PREFIX = "mms-gateway/";
  private static final String LABEL = PREFIX + "cluster";

  /**
   * One Lease.
   *
   * @param version null for one that does not exist
   * @param holder a process; null once it is released
   * @param notes its annotations, which replicas of later releases must read
   */
  record Entry(
      String name,
      @Nullable String version,
      @Nullable String holder,
      Duration duration,
      Map<String, String> notes) {
    String note(String key) {
      return notes.getOrDefault(key, "");
    }
  }

  private final ClusterConfig config;
  private final KubernetesClient client;
  private final NonNamespaceOperation<Lease, LeaseList, Resource<Lease>> leases;

  Leases(ClusterConfig config) throws IOException {
    this.config = config;
    Config access = config.apiUrl() == null ? Config.autoConfigure(null) : Config.empty();
    if (config.apiUrl() != null) {
      access.setMasterUrl(config.apiUrl().toString().replaceFirst("/?$", "/"));
    }
    int timeout = (int) config.leaseDuration().toMillis() / 5;
    access.setConnectionTimeout(timeout);
    access.setRequestTimeout(timeout);
    access.setRequestRetryBackoffLimit(0);
    // A dead connection must end with its request, not be used for the next.
    access.setHttp2Disable(true);
    client = call(() -> new KubernetesClientBuilder().withConfig(access).build());
    leases =
        client
            .resources(Lease.class, LeaseList.class)
            .inNamespace(
                requireNonNullElse(
                    config.namespace(), requireNonNullElse(access.getNamespace(), "default")));
  }

  List<Entry> list() throws IOException {
    return call(
        () ->
            leases.withLabel(LABEL, config.name()).list().getItems().stream()
                .map(Leases::entry)
                .toList());
  }

  /** Gives what is there now, or null if someone else has written it since {@code version}. */
  @Nullable Entry write(
      String name, @Nullable String version, @Nullable String holder, Map<String, String> notes)
      throws IOException {
    Lease lease =
        new LeaseBuilder()
            .withNewMetadata()
            .withName(name)
            .withResourceVersion(version)
            .addToLabels(LABEL, config.name())
            .withAnnotations(
                notes.entrySet().stream()
                    .collect(Collectors.toMap(note -> PREFIX + note.getKey(), Map.Entry::getValue)))
            .endMetadata()
            .withNewSpec()
            .withHolderIdentity(holder)
            .withLeaseDurationSeconds((int) config.leaseDuration().toSeconds())
            .withRenewTime(ZonedDateTime.now(ZoneOffset.UTC))
            .endSpec()
            .build();
    try {
      // With a version given, the client neither reads first nor tries again.
      return entry(
          version == null
              ? leases.resource(lease).create()
              : leases.resource(lease).lockResourceVersion(version).update());
    } catch (KubernetesClientException e) {
      if (e.getCode() == HttpURLConnection.HTTP_CONFLICT
          || (version != null && e.getCode() == HttpURLConnection.HTTP_NOT_FOUND)) {
        return null;
      }
      throw failure(e);
    }
  }

  void delete(String name) throws IOException {
    call(() -> leases.withName(name).delete());
  }

  @Override
  public void close() {
    client.close();
  }

  private static Entry entry(Lease lease) {
    Map<String, String> notes = new HashMap<>();
    lease
        .getMetadata()
        .getAnnotations()
        .forEach(
            (key, value) -> {
              if (key.startsWith(PREFIX)) {
                notes.put(key.substring(PREFIX.length()), value);
              }
            });
    LeaseSpec spec = requireNonNullElse(lease.getSpec(), new LeaseSpec());
    return new Entry(
        lease.getMetadata().getName(),
        lease.getMetadata().getResourceVersion(),
        StringUtils.defaultIfEmpty(spec.getHolderIdentity(), null),
        Duration.ofSeconds(requireNonNullElse(spec.getLeaseDurationSeconds(), 0)),
        notes);
  }

  private static <T> T call(Supplier<T> work) throws IOException {
    try {
      return work.get();
    } catch (KubernetesClientException e) {
      throw failure(e);
    }
  }

  private static IOException failure(KubernetesClientException e) {
    return new IOException(
        e.getStatus() != null
            ? e.getCode() + " " + e.getStatus().getMessage()
            : ExceptionUtils.getRootCauseMessage(e),
        e);
  }
}
