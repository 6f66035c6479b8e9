package io.mmsgateway.outbox;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import java.util.logging.Logger;

/** Disk space that is held back: on a full disk even deleting a message needs room in the log. */
final class Reserve {
  private static final Logger LOG = Logger.getLogger(Reserve.class.getName());
  private static final int BLOCK = 1 << 20;
  private static final int BLOCKS = 16;
  private static final long SIZE = (long) BLOCK * BLOCKS;

  private final Path directory;
  private final Path file;

  Reserve(Path directory) {
    this.directory = directory;
    this.file = directory.resolve("reserve");
  }

  /** Holds the space if there is plenty, gives it up if there is none, and says which. */
  boolean adjust() {
    try {
      long usable = Files.getFileStore(directory).getUsableSpace();
      if (usable < SIZE / 2) {
        release();
      } else if (!Files.exists(file) && usable > 2 * SIZE) {
        // Random, so that a file system cannot compress it away.
        byte[] block = new byte[BLOCK];
        try (OutputStream out = Files.newOutputStream(file)) {
          for (int i = 0; i < BLOCKS; i++) {
            ThreadLocalRandom.current().nextBytes(block);
            out.write(block);
          }
        }
      }
    } catch (IOException e) {
      LOG.warning("Cannot keep disk space in reserve: " + e.getMessage());
      release();
    }
    return Files.exists(file);
  }

  void release() {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      LOG.warning("Cannot remove " + file + ": " + e.getMessage());
    }
  }
}
