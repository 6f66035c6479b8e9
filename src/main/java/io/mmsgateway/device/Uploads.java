package io.mmsgateway.device;

import static io.vertx.core.Future.succeededFuture;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.domain.InitiateUploadSequence;
import io.mmsgateway.mms.domain.TerminateUploadSequence;
import io.mmsgateway.mms.domain.UploadSegment;
import io.mmsgateway.mms.file.FileClose;
import io.mmsgateway.mms.file.FileName;
import io.mmsgateway.mms.file.FileOpen;
import io.mmsgateway.mms.file.FileRead;
import io.mmsgateway.mms.unit.ControlElement;
import io.mmsgateway.mms.unit.UnitControlUpload;
import io.vertx.core.Future;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads domains, files and units from a device. Whatever was opened there is closed, however the
 * reading ends.
 */
final class Uploads {
  /** The ID of an open file, or of an upload. */
  record Handle(boolean ofFile, long id) {}

  private Uploads() {}

  /** The one that a request reads from or closes, or null. */
  static @Nullable Handle handleIn(ConfirmedRequest<?> request) {
    if (request instanceof FileRead.Request read) {
      return new Handle(true, read.value());
    }
    if (request instanceof FileClose.Request close) {
      return new Handle(true, close.value());
    }
    if (request instanceof UploadSegment.Request segment) {
      return new Handle(false, segment.value());
    }
    if (request instanceof TerminateUploadSequence.Request end) {
      return new Handle(false, end.value());
    }
    return request instanceof UnitControlUpload.Request part
            && part.continueAfter() instanceof UnitControlUpload.UlsmID open
        ? new Handle(false, open.value())
        : null;
  }

  /** For an answer that no caller waits for any longer. */
  static void closeOpenedBy(Lane lane, ConfirmedResponse answer) {
    if (answer instanceof FileOpen.Response file) {
      lane.request(new FileClose.Request(file.frsmID()));
    } else if (answer instanceof InitiateUploadSequence.Response upload) {
      lane.request(new TerminateUploadSequence.Request(upload.ulsmID()));
    } else if (answer instanceof UnitControlUpload.Response part
        && part.nextElement() instanceof UnitControlUpload.UlsmID open) {
      lane.request(new TerminateUploadSequence.Request(open.value()));
    }
  }

  /** Keeps other callers off the handle while the work lasts. */
  private static <T> Future<T> owning(Lane lane, Handle handle, Supplier<Future<T>> work) {
    lane.link().served().reading.add(handle);
    return work.get().andThen(done -> lane.link().served().reading.remove(handle));
  }

  static Future<Void> domain(Lane lane, String name, Sink sink) {
    Drain drain = new Drain(sink);
    AtomicReference<@Nullable Boolean> coded = new AtomicReference<>();
    return lane.request(new InitiateUploadSequence.Request(name))
        .compose(
            opened -> {
              Function<UploadSegment.Response, Future<Boolean>> pass =
                  segment -> {
                    Octets piece = segment.loadData().toContent();
                    if (coded.compareAndSet(null, segment.loadData().isCoded())) {
                      sink.describe(opened.listOfCapabilities(), segment.loadData().isCoded());
                    } else if (piece.length() > 0
                        && !Objects.equals(coded.get(), segment.loadData().isCoded())) {
                      throw new MmsException(
                          MmsException.Kind.FAILED,
                          "protocol-error",
                          "the device mixes coded and non-coded load data");
                    }
                    return drain.pass(piece, segment.moreFollows());
                  };
              return Futures.always(
                  owning(
                      lane,
                      new Handle(false, opened.ulsmID()),
                      () ->
                          Futures.repeat(
                              () ->
                                  lane.request(new UploadSegment.Request(opened.ulsmID()))
                                      .compose(pass))),
                  () -> lane.request(new TerminateUploadSequence.Request(opened.ulsmID())));
            });
  }

  /** It ends on moreFollows: the sizes that devices give are often wrong. */
  static Future<Void> file(Lane lane, FileName name, Sink sink) {
    Drain drain = new Drain(sink);
    return lane.request(new FileOpen.Request(name, 0))
        .compose(
            opened ->
                Futures.always(
                    owning(
                        lane,
                        new Handle(true, opened.frsmID()),
                        () ->
                            Futures.repeat(
                                () ->
                                    lane.request(new FileRead.Request(opened.frsmID()))
                                        .compose(
                                            piece ->
                                                drain.pass(
                                                    piece.fileData(), piece.moreFollows())))),
                    () -> lane.request(new FileClose.Request(opened.frsmID()))));
  }

  /** A line of JSON for each control element. */
  static Future<Void> unit(Lane lane, String name, Sink sink) {
    Drain drain = new Drain(sink);
    AtomicReference<UnitControlUpload.@Nullable Position> next = new AtomicReference<>();
    Set<Handle> owned = lane.link().served().reading;
    Runnable disown =
        () -> {
          if (next.get() instanceof UnitControlUpload.UlsmID open) {
            owned.remove(new Handle(false, open.value()));
          }
        };
    Future<Void> reading =
        Futures.repeat(
            () ->
                lane.request(new UnitControlUpload.Request(name, next.get()))
                    .compose(
                        part -> {
                          if (part.nextElement() != null
                              && part.nextElement().equals(next.get())
                              && !(part.nextElement() instanceof UnitControlUpload.UlsmID)) {
                            throw new MmsException(
                                MmsException.Kind.FAILED,
                                "protocol-error",
                                "the upload makes no progress");
                          }
                          disown.run();
                          next.set(part.nextElement());
                          if (part.nextElement() instanceof UnitControlUpload.UlsmID open) {
                            owned.add(new Handle(false, open.value()));
                          }
                          String lines =
                              part.controlElements().stream()
                                  .map(
                                      element ->
                                          Json.text(
                                                  Syntaxes.of(ControlElement.class).toJson(element))
                                              + "\n")
                                  .collect(joining());
                          return drain.pass(
                              Octets.of(lines.getBytes(UTF_8)), part.nextElement() != null);
                        }));
    return Futures.always(
        reading.andThen(done -> disown.run()),
        () ->
            next.get() instanceof UnitControlUpload.UlsmID open
                ? lane.request(new TerminateUploadSequence.Request(open.value()))
                : succeededFuture());
  }
}
