package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.config.LocalFiles;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.netty.buffer.Unpooled;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.logging.Logger;

/**
 * The local files that the configuration names for a device. A name from the device is only ever a
 * key.
 */
final class LocalStore {
  private static final Logger LOG = Logger.getLogger(LocalStore.class.getName());
  private static final int PIECE_OCTETS = 256 << 10;
  private static final long MAX_ACCEPTED_OCTETS = 2L << 30;

  private final Vertx vertx;
  private final LocalFiles files;

  LocalStore(Vertx vertx, LocalFiles files) {
    this.vertx = vertx;
    this.files = files;
  }

  boolean serves(String name) {
    return files.served().containsKey(name);
  }

  Future<Long> size(String name) {
    return blocking(() -> Files.size(path(files.served(), name)));
  }

  /** The file is open while {@code work} lasts. */
  Future<Void> reading(String name, long from, Function<Feed, Future<Void>> work) {
    return blocking(() -> FileChannel.open(path(files.served(), name)).position(from))
        .compose(
            file ->
                Futures.always(
                    Futures.attempt(
                        () ->
                            work.apply(
                                new Feed(() -> blocking(() -> read(file)).toCompletionStage()))),
                    () -> close(file)));
  }

  /** The file is replaced only when {@code work} has written all of it. */
  Future<Void> writing(String name, Function<Sink, Future<Void>> work) {
    Path target = path(files.accepted(), name);
    Path draft = target.resolveSibling(target.getFileName() + "." + UUID.randomUUID() + ".part");
    Future<Void> written =
        blocking(
                () ->
                    FileChannel.open(
                        draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE))
            .compose(
                file ->
                    Futures.always(
                        Futures.attempt(
                                () ->
                                    work.apply(
                                        piece ->
                                            blocking(() -> append(file, piece))
                                                .<Void>mapEmpty()
                                                .toCompletionStage()))
                            .compose(done -> blocking(() -> forced(file))),
                        () -> close(file)))
            .compose(
                whole -> blocking(() -> Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE)))
            .mapEmpty();
    return Futures.always(written, () -> blocking(() -> Files.deleteIfExists(draft)));
  }

  private static Path path(Map<String, Path> known, String name) {
    Path path = known.get(name);
    if (path == null) {
      throw MmsException.of("file", "file-non-existent");
    }
    return path;
  }

  private static Octets read(FileChannel file) throws IOException {
    ByteBuffer piece = ByteBuffer.allocate(PIECE_OCTETS);
    return Octets.copyOf(Unpooled.wrappedBuffer(piece.array(), 0, Math.max(0, file.read(piece))));
  }

  private static FileChannel append(FileChannel file, Octets piece) throws IOException {
    if (file.position() + piece.length() > MAX_ACCEPTED_OCTETS) {
      throw MmsException.of("file", "insufficient-space-in-filestore");
    }
    for (ByteBuffer rest = ByteBuffer.wrap(piece.toArray()); rest.hasRemaining(); ) {
      file.write(rest);
    }
    return file;
  }

  private static FileChannel forced(FileChannel file) throws IOException {
    file.force(true);
    return file;
  }

  private Future<?> close(FileChannel file) {
    return blocking(
        () -> {
          file.close();
          return file;
        });
  }

  /** The device is not told of local paths. */
  private <T> Future<T> blocking(Callable<T> work) {
    return vertx
        .executeBlocking(work, false)
        .recover(
            failure -> {
              if (failure instanceof MmsException) {
                return failedFuture(failure);
              }
              LOG.warning("Cannot use a file that the configuration names: " + failure);
              return failedFuture(
                  MmsException.of(
                      "file",
                      failure instanceof NoSuchFileException ? "file-non-existent" : "other"));
            });
  }
}
