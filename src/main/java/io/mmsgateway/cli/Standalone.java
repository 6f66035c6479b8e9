package io.mmsgateway.cli;

import io.mmsgateway.access.OneLine;
import io.mmsgateway.mms.data.Rfc3339;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.logging.ConsoleHandler;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** What commands need that run without Quarkus. */
final class Standalone {
  private Standalone() {}

  /** One event loop, and no cache directory left behind. */
  static Vertx vertx() {
    return Vertx.vertx(
        new VertxOptions()
            .setEventLoopPoolSize(1)
            // Building the model of a large IED takes seconds.
            .setMaxEventLoopExecuteTime(TimeUnit.MINUTES.toNanos(1))
            .setFileSystemOptions(new FileSystemOptions().setClassPathResolvingEnabled(false)));
  }

  /** Sends the log to standard error, a line for each record. */
  static void log() {
    Handler handler = new ConsoleHandler();
    handler.setFormatter(
        new Formatter() {
          @Override
          public String format(LogRecord record) {
            return Rfc3339.format(record.getInstant().truncatedTo(ChronoUnit.MILLIS))
                + " "
                + OneLine.of(
                    record.getMessage()
                        + (record.getThrown() == null ? "" : ": " + record.getThrown()))
                + System.lineSeparator();
          }
        });
    Logger root = Logger.getLogger("");
    Arrays.stream(root.getHandlers()).forEach(root::removeHandler);
    root.addHandler(handler);
    root.setLevel(Level.INFO);
  }
}
