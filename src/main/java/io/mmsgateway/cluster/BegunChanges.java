package io.mmsgateway.cluster;

import io.mmsgateway.outbox.Digests;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * The keys of a shard's latest changes. In its Lease each is eight octets of its digest and four of
 * the minute since 1970, all in Base64.
 */
final class BegunChanges {
  private static final int MOST = 4000;
  private static final int OCTETS_EACH = Long.BYTES + Integer.BYTES;
  private static final Duration LIFETIME = Duration.ofHours(24);

  private final Map<Long, Integer> minutes = new LinkedHashMap<>();

  /** Throws {@link IllegalArgumentException}. */
  void load(String text) {
    minutes.clear();
    ByteBuffer octets = ByteBuffer.wrap(Base64.getDecoder().decode(text));
    while (octets.remaining() >= OCTETS_EACH) {
      minutes.put(octets.getLong(), octets.getInt());
    }
  }

  /** Says whether it is new. */
  boolean add(String key) {
    int now = (int) TimeUnit.MILLISECONDS.toMinutes(System.currentTimeMillis());
    minutes.values().removeIf(minute -> now - minute > LIFETIME.toMinutes());
    if (minutes.putIfAbsent(digest(key), now) != null) {
      return false;
    }
    if (minutes.size() > MOST) {
      minutes.remove(minutes.keySet().iterator().next());
    }
    return true;
  }

  void remove(String key) {
    minutes.remove(digest(key));
  }

  String encode() {
    ByteBuffer octets = ByteBuffer.allocate(minutes.size() * OCTETS_EACH);
    minutes.forEach((digest, minute) -> octets.putLong(digest).putInt(minute));
    return Base64.getEncoder().encodeToString(octets.array());
  }

  private static long digest(String key) {
    return HexFormat.fromHexDigitsToLong(Digests.of(key), 0, 2 * Long.BYTES);
  }
}
