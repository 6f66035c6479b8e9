package io.mmsgateway.cli;

import io.mmsgateway.config.ConfigException;
import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.mms.MmsException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Applies the configuration file whenever it has changed, and refuses one with faults. */
final class Reloader implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Reloader.class.getName());
  private static final long CHECK_MILLIS = 500;

  private final ConfigFile file;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread thread = new Thread(work, "reloader");
            thread.setDaemon(true);
            return thread;
          });
  private String applied;
  private String seen;
  private volatile @Nullable String refusal;

  /** To be made before the file is first read, so that no change slips between. */
  Reloader(ConfigFile file) {
    this.file = file;
    applied = stamp();
    seen = applied;
  }

  void start(Consumer<GatewayConfig> gateway) {
    var unused =
        timer.scheduleWithFixedDelay(
            () -> check(gateway), CHECK_MILLIS, CHECK_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Why the file as it stands is not in force, or null. */
  @Nullable String refusal() {
    return refusal;
  }

  @Override
  public void close() {
    timer.shutdown();
  }

  private void check(Consumer<GatewayConfig> gateway) {
    String before = seen;
    seen = stamp();
    // Half a file can be valid too, so it has to stand still first.
    if (seen.equals(applied) || !seen.equals(before)) {
      return;
    }
    try {
      GatewayConfig config = file.read();
      if (!stamp().equals(seen)) {
        return;
      }
      gateway.accept(config);
      refusal = null;
      LOG.info("Applied " + file.path);
    } catch (ConfigException | Failure e) {
      refusal = e.getMessage();
      LOG.warning(
          "The changed configuration is refused, and the running one stays:\n" + e.getMessage());
    } catch (RuntimeException e) {
      refusal = MmsException.from(e).getMessage();
    }
    applied = seen;
  }

  /** Asked through links, since Kubernetes swaps a ConfigMap by changing one. */
  private String stamp() {
    try {
      BasicFileAttributes now = Files.readAttributes(file.path, BasicFileAttributes.class);
      return now.lastModifiedTime() + " " + now.size() + " " + now.fileKey();
    } catch (IOException e) {
      return "unreadable";
    }
  }
}
