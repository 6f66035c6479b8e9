package io.mmsgateway.access;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.bucket4j.Bucket;
import java.time.Duration;

/** So many requests a second for each caller, and as many at once. Any thread may call it. */
public final class RateLimit {
  private final int perSecond;
  private final LoadingCache<String, Bucket> buckets;

  public RateLimit(int perSecond) {
    this.perSecond = perSecond;
    buckets =
        Caffeine.newBuilder()
            .maximumSize(100_000)
            .expireAfterAccess(Duration.ofSeconds(10))
            .build(
                caller ->
                    Bucket.builder()
                        .withNanosecondPrecision()
                        .addLimit(
                            limit ->
                                limit
                                    .capacity(perSecond)
                                    .refillGreedy(perSecond, Duration.ofSeconds(1)))
                        .build());
  }

  public int perSecond() {
    return perSecond;
  }

  public boolean admits(String caller) {
    return buckets.get(caller).tryConsume(1);
  }
}
