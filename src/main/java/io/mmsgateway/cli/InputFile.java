package io.mmsgateway.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that the user has named. */
final class InputFile {
  interface Reading<T> {
    T from(InputStream in) throws IOException;
  }

  private InputFile() {}

  /** Throws {@link Failure}. It may be read more than once, so it cannot be a pipe. */
  static <T> T read(Path file, Reading<T> reading) {
    if (!Files.isRegularFile(file)) {
      throw new Failure(
          Main.MISUSED, file + (Files.exists(file) ? ": not a regular file" : ": no such file"));
    }
    try (InputStream in = Files.newInputStream(file)) {
      return reading.from(in);
    } catch (IOException e) {
      throw new Failure(
          Main.MISUSED,
          file
              + ": cannot be read: "
              + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()));
    }
  }
}
