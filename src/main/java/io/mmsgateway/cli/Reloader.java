package io.mmsgateway.cli;

import io.mmsgateway.config.ConfigException;
import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.outbox.Daemons;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Applies the configuration whenever its file, or one that it names, has changed; and refuses one
 * with faults.
 */
final class Reloader implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Reloader.class.getName());
  private static final long CHECK_MILLIS = 500;

  private final ConfigFile file;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(Daemons.named("reloader"));

  /** Each file as it was just before it was last read, so that no change slips between. */
  private Map<Path, String> read = Map.of();

  private Map<Path, String> seen = Map.of();
  private volatile @Nullable String refusal;

  Reloader(ConfigFile file) {
    this.file = file;
  }

  GatewayConfig read() {
    Map<Path, String> stamps = new HashMap<>();
    read = stamps;
    return GatewayConfig.read(
        file.path, System.getenv(), path -> stamps.computeIfAbsent(path, Reloader::stamp));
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
    Map<Path, String> before = seen;
    seen = stamps();
    // Half a file can be valid too, so it has to stand still first.
    if (seen.equals(read) || !seen.equals(before)) {
      return;
    }
    try {
      GatewayConfig config = read();
      if (!stamps().equals(read)
          || read.entrySet().stream()
              .anyMatch(
                  stamp ->
                      !seen.getOrDefault(stamp.getKey(), stamp.getValue())
                          .equals(stamp.getValue()))) {
        read = Map.of(file.path, "changing");
        return;
      }
      gateway.accept(config);
      refusal = null;
      LOG.info("Applied " + file.path);
    } catch (ConfigException | Failure e) {
      refusal = e.getMessage();
      LOG.warning(
          "The changed configuration is refused, and the running one stays: "
              + String.valueOf(e.getMessage()).replace("\n", "; "));
    } catch (RuntimeException e) {
      refusal = MmsException.from(e).getMessage();
    }
  }

  private Map<Path, String> stamps() {
    return read.keySet().stream().collect(Collectors.toMap(path -> path, Reloader::stamp));
  }

  /** Asked through links, since Kubernetes swaps a ConfigMap by changing one. */
  private static String stamp(Path path) {
    try {
      BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
      return now.lastModifiedTime()
          + " "
          + now.size()
          + " "
          + now.fileKey()
          + " "
          + Files.isReadable(path);
    } catch (IOException e) {
      return "unreadable";
    }
  }
}
