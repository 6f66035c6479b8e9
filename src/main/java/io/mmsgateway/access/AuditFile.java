package io.mmsgateway.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.mmsgateway.config.AuditConfig;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.logging.ErrorManager;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jboss.logmanager.ExtLogRecord;
import org.jboss.logmanager.formatters.PatternFormatter;
import org.jboss.logmanager.handlers.SizeRotatingFileHandler;
import org.jspecify.annotations.Nullable;

/** The audit log's files. A line that they do not take goes to the ordinary log. For one thread. */
final class AuditFile implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger("io.mmsgateway.audit");
  private static final int FILES = 10;

  final AtomicLong failures = new AtomicLong();
  private final AuditConfig config;
  private final SizeRotatingFileHandler files;
  private @Nullable String failure;

  AuditFile(AuditConfig config) throws IOException {
    this.config = config;
    files = new SizeRotatingFileHandler(config.maxSize() / FILES, FILES - 1);
    files.setFormatter(new PatternFormatter("%s%n"));
    files.setCharset(UTF_8);
    files.setAutoFlush(true);
    files.setAppend(true);
    files.setErrorManager(
        new ErrorManager() {
          @Override
          public synchronized void error(String message, @Nullable Exception cause, int code) {
            failure = cause == null ? message : String.valueOf(cause.getMessage());
          }
        });
    files.setFile(config.file().toAbsolutePath().toFile());
  }

  void write(String line) {
    String before = failure;
    failure = null;
    try {
      if (before != null) {
        files.setFile(config.file().toAbsolutePath().toFile());
      }
      // A write that failed may have left half a line.
      files.publish(
          new ExtLogRecord(
              Level.INFO,
              before == null ? line : "\n" + line,
              ExtLogRecord.FormatStyle.NO_FORMAT,
              LOG.getName()));
    } catch (IOException e) {
      failure = String.valueOf(e.getMessage());
    }
    if (failure != null) {
      failures.incrementAndGet();
      if (before == null) {
        LOG.severe("Cannot write " + config.file() + ", so its lines follow here: " + failure);
      }
    }
    if (failure != null || config.console()) {
      LOG.info("audit " + line);
    }
  }

  @Override
  public void close() {
    files.close();
  }
}
