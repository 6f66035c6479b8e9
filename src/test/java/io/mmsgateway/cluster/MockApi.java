package io.mmsgateway.cluster;

import io.fabric8.kubernetes.api.model.coordination.v1.Lease;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.server.mock.KubernetesCrudDispatcher;
import io.fabric8.kubernetes.client.server.mock.KubernetesMockServer;
import io.fabric8.mockwebserver.Context;
import io.fabric8.mockwebserver.MockWebServer;
import java.net.InetAddress;
import java.util.HashMap;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * The mock Kubernetes API of fabric8, on loopback. It stores Leases, and refuses a write of an old
 * version.
 */
final class MockApi implements AutoCloseable {
  /** Held, since a logger that is collected forgets its level. */
  private static final Logger CHATTER = Logger.getLogger("io.fabric8.mockwebserver");

  private final KubernetesMockServer server =
      new KubernetesMockServer(
          new Context(),
          new MockWebServer(),
          new HashMap<>(),
          new KubernetesCrudDispatcher(),
          false);
  private final KubernetesClient client;

  MockApi() {
    CHATTER.setLevel(Level.WARNING);
    server.init(InetAddress.getLoopbackAddress(), 0);
    client = server.createClient();
  }

  int port() {
    return server.getPort();
  }

  /** The keys of a cluster section, for a replica that reaches the API at this port. */
  static String yaml(String replica, int shards, int port, String lease) {
    return "cluster: {replica: %s, shards: %d, address: 127.0.0.1, namespace: plant, api-url: 'http://127.0.0.1:%d', lease-duration: %s}\n"
        .formatted(replica, shards, port, lease);
  }

  List<Lease> leases() {
    return client.leases().inNamespace("plant").list().getItems();
  }

  void delete(String name) {
    client.leases().inNamespace("plant").withName(name).delete();
  }

  @Override
  public void close() {
    client.close();
    server.destroy();
  }
}
