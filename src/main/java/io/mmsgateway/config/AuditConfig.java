package io.mmsgateway.config;

import java.nio.file.Path;

/**
 * Where the audit log goes.
 *
 * @param maxSize of all its files together, in bytes
 * @param console whether it also goes to the ordinary log
 */
public record AuditConfig(Path file, long maxSize, boolean console) {
  private static final long USUAL_SIZE = 100 << 20;

  static AuditConfig in(Path dataDir) {
    return new AuditConfig(dataDir.resolve("audit.log"), USUAL_SIZE, false);
  }

  static AuditConfig of(Section audit, Path dataDir) {
    return new AuditConfig(
        audit.get("file").parsed(Path::of).orElse(in(dataDir).file()),
        audit.get("max-size").parsed(Scalars::size).orElse(USUAL_SIZE),
        audit.get("console").bool(false));
  }
}
