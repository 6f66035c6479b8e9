package io.mmsgateway.cluster;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A running gateway, as its own Lease describes it.
 *
 * @param process differs with each start
 * @param store names its outbox, and lasts as long as its volume
 * @param token the digest of what it shows when it forwards a call
 * @param certificates the digests of the public keys that it may show under HTTPS
 */
public record Replica(
    String process, String name, String store, URI url, String token, List<String> certificates) {

  /** Null for a Lease that describes none. */
  static @Nullable Replica of(Leases.Entry lease) {
    try {
      URI url = new URI(lease.note("url"));
      return lease.holder() == null || url.getHost() == null
          ? null
          : new Replica(
              lease.holder(),
              lease.note("replica"),
              lease.note("store"),
              url,
              lease.note("token"),
              List.of(StringUtils.split(lease.note("certificates"))));
    } catch (URISyntaxException e) {
      return null;
    }
  }

  Map<String, String> toNotes(int shards) {
    return Map.of(
        "replica",
        name,
        "store",
        store,
        "url",
        url.toString(),
        "token",
        token,
        "certificates",
        String.join(" ", certificates),
        Shard.COUNT,
        Integer.toString(shards));
  }
}
