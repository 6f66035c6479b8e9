package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.mms.Call;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.data.GeneralizedTime;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.domain.LoadData;
import io.mmsgateway.mms.file.FileAttributes;
import io.mmsgateway.mms.file.FileDelete;
import io.mmsgateway.mms.file.FileName;
import io.mmsgateway.mms.file.FileOpen;
import io.mmsgateway.mms.file.FileRead;
import io.mmsgateway.mms.file.ObtainFile;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The files that a device may open on one association: what a caller is sending, and what the
 * configuration names.
 */
final class FileOffers {
  private static final int MOST_OPEN = 16;

  private record Offer(Feed feed, long size) {}

  private static final class Open {
    final Feed feed;
    final Promise<Void> closed;
    boolean reading;

    Open(Feed feed, Promise<Void> closed) {
      this.feed = feed;
      this.closed = closed;
    }
  }

  private final LocalStore local;
  private final Map<String, Offer> offers = new HashMap<>();
  private final Map<Integer, Open> open = new HashMap<>();
  private int last;

  FileOffers(LocalStore local) {
    this.local = local;
  }

  /** Has the device fetch a caller's content as a file. A size that is not known is 0. */
  Future<Void> send(Lane lane, FileName destination, Feed feed, long size, Duration timeout) {
    // Every device must take a name of eight capitals and digits (7.5.7).
    String name = "GW%06d".formatted(++last % 1_000_000);
    offers.put(name, new Offer(feed, size));
    return lane.call(Call.of(new ObtainFile.Request(null, FileName.of(name), destination)), timeout)
        .andThen(
            done -> {
              offers.remove(name);
              open.values().removeIf(file -> file.feed == feed);
            })
        .compose(
            obtained -> {
              if (feed.isDone()) {
                return succeededFuture();
              }
              MmsException cause =
                  requireNonNullElse(
                      feed.failure(),
                      new MmsException(
                          MmsException.Kind.FAILED,
                          "protocol-error",
                          "the device stored the file without reading all of it"));
              return lane.request(new FileDelete.Request(destination))
                  .transform(
                      deleted ->
                          failedFuture(deleted.succeeded() ? cause : cause.withUnknownOutcome()));
            },
            failure -> failedFuture(requireNonNullElse(feed.failure(), failure)));
  }

  Future<FileOpen.Response> onOpen(FileOpen.Request request) {
    String name = request.fileName().toString();
    if (open.size() == MOST_OPEN) {
      throw MmsException.of("file", "file-busy");
    }
    // A caller's content passes by once, so it is opened once and from its start.
    Offer offer = request.initialPosition() == 0 ? offers.remove(name) : null;
    if (offer != null) {
      return offer
          .feed()
          .beyond(0)
          .compose(
              any -> succeededFuture(opened(offer.feed(), offer.size(), Promise.promise())),
              failure -> failedFuture(unreadable()));
    }
    if (offers.containsKey(name)) {
      throw MmsException.of("file", "position-invalid");
    }
    Promise<FileOpen.Response> answer = Promise.promise();
    local
        .size(name)
        .compose(
            size ->
                local.reading(
                    name,
                    request.initialPosition(),
                    feed -> {
                      Promise<Void> closed = Promise.promise();
                      answer.complete(opened(feed, size, closed));
                      return closed.future();
                    }))
        .onFailure(answer::tryFail);
    return answer.future();
  }

  Future<FileRead.Response> onRead(int handle, int room) {
    Open file = get(handle);
    if (file.reading) {
      throw Served.outOfSequence();
    }
    file.reading = true;
    return file.feed
        .beyond(room)
        .andThen(done -> file.reading = done.failed())
        .compose(
            content ->
                succeededFuture(
                    new FileRead.Response(
                        LoadData.cut(content, room, false).toContent(), !file.feed.isDone())),
            failure -> failedFuture(unreadable()));
  }

  void onClose(int handle) {
    get(handle).closed.complete();
    open.remove(handle);
  }

  void onAssociationLost() {
    List.copyOf(open.keySet()).forEach(this::onClose);
  }

  private FileOpen.Response opened(Feed feed, long size, Promise<Void> closed) {
    open.put(++last, new Open(feed, closed));
    return new FileOpen.Response(
        last,
        new FileAttributes(Math.min(size, Integer.MAX_VALUE), GeneralizedTime.of(Rfc3339.now())));
  }

  private Open get(int handle) {
    Open file = open.get(handle);
    if (file == null) {
      throw MmsException.of("vmdState", "state-machine-id-invalid");
    }
    return file;
  }

  private static MmsException unreadable() {
    return MmsException.of("file", "other");
  }
}
