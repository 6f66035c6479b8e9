package io.mmsgateway.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import io.mmsgateway.mms.MmsException;
import java.time.Duration;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.awaitility.core.ThrowingRunnable;

/** Waiting for conditions and results. */
public final class Wait {
  public static final Duration PATIENCE = Duration.ofSeconds(30);

  private Wait() {}

  public static void until(ThrowingRunnable assertion) {
    await()
        .atMost(PATIENCE)
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(10))
        .pollInSameThread()
        .untilAsserted(assertion);
  }

  public static <T> T result(CompletionStage<T> stage) {
    return stage.toCompletableFuture().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
  }

  public static MmsException failure(CompletionStage<?> stage) {
    Throwable thrown = catchThrowable(() -> result(stage));
    assertThat(thrown).hasCauseInstanceOf(MmsException.class);
    return (MmsException) thrown.getCause();
  }
}
