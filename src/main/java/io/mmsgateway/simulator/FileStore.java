package io.mmsgateway.simulator;

import static io.vertx.core.Future.failedFuture;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.Answer;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.Pager;
import io.mmsgateway.mms.ServiceError.Specific;
import io.mmsgateway.mms.ServiceError.WhichFile;
import io.mmsgateway.mms.data.GeneralizedTime;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.file.FileAttributes;
import io.mmsgateway.mms.file.FileClose;
import io.mmsgateway.mms.file.FileDelete;
import io.mmsgateway.mms.file.FileDirectory;
import io.mmsgateway.mms.file.FileName;
import io.mmsgateway.mms.file.FileOpen;
import io.mmsgateway.mms.file.FileRead;
import io.mmsgateway.mms.file.FileRename;
import io.mmsgateway.mms.file.ObtainFile;
import io.vertx.core.Future;
import java.time.Instant;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;

/** The device's files. Their names are only keys; no real path is ever opened. */
final class FileStore {
  private static final int MOST_FILES = 10_000;

  private record Kept(Content content, Instant modified) {
    FileAttributes attributes() {
      return new FileAttributes(content.size(), GeneralizedTime.of(modified));
    }
  }

  private record Reading(Content content, AtomicLong offset) {}

  private final NavigableMap<String, Kept> files = new TreeMap<>();
  private final Handles<Reading> open;
  private final Vmd vmd;

  FileStore(Vmd vmd) {
    this.vmd = vmd;
    open = new Handles<>(vmd);
    Handlers serve = vmd.handlers;
    serve.on(FileOpen.Request.class, this::open);
    serve.on(
        FileRead.Request.class,
        (peer, request) -> {
          Reading reading = open.get(peer, request.value());
          Octets piece = Octets.copyOf(reading.content().read(reading.offset().get(), peer.room()));
          return new FileRead.Response(
              piece, reading.offset().addAndGet(piece.length()) < reading.content().size());
        });
    serve.on(
        FileClose.Request.class,
        new FileClose.Response(),
        (peer, request) -> open.close(peer, request.value()));
    serve.on(
        FileRename.Request.class, new FileRename.Response(), (peer, request) -> rename(request));
    serve.on(
        FileDelete.Request.class,
        new FileDelete.Response(),
        (peer, request) -> delete(request.value()));
    serve.on(FileDirectory.Request.class, this::directory);
    serve.later(
        ObtainFile.Request.class,
        (peer, request, indication) ->
            obtain(peer, request).map(Answer.of(new ObtainFile.Response())));
  }

  Content content(FileName name) {
    return find(name).content();
  }

  void create(FileName name, Content content) {
    requireFree(name);
    files.put(name.toString(), new Kept(content, Rfc3339.now()));
  }

  long openFiles() {
    return open.count(any -> true);
  }

  private Kept find(FileName name) {
    Kept file = files.get(name.toString());
    if (file == null) {
      throw MmsException.of("file", "file-non-existent");
    }
    return file;
  }

  private void requireFree(FileName name) {
    if (files.containsKey(name.toString())
        || files.size() == MOST_FILES
        || name.toString().isEmpty()) {
      throw MmsException.of(
          "file",
          name.toString().isEmpty()
              ? "filename-syntax-error"
              : files.size() == MOST_FILES
                  ? "insufficient-space-in-filestore"
                  : "duplicate-filename");
    }
  }

  private FileOpen.Response open(Peer peer, FileOpen.Request request) {
    Kept file = find(request.fileName());
    if (request.initialPosition() > file.content().size()) {
      throw MmsException.of("file", "position-invalid");
    }
    return new FileOpen.Response(
        open.open(peer, new Reading(file.content(), new AtomicLong(request.initialPosition()))),
        file.attributes());
  }

  private void rename(FileRename.Request request) {
    WhichFile culprit = WhichFile.SOURCE_FILE;
    try {
      Kept file = find(request.currentFileName());
      culprit = WhichFile.DESTINATION_FILE;
      requireFree(request.newFileName());
      files.remove(request.currentFileName().toString());
      files.put(request.newFileName().toString(), file);
    } catch (MmsException e) {
      throw Refusals.with(e, new Specific.OfFileRename(culprit));
    }
  }

  private void delete(FileName name) {
    Content content = content(name);
    if (open.count(reading -> reading.content() == content) > 0) {
      throw MmsException.of("file", "file-busy");
    }
    files.remove(name.toString());
    content.discard();
  }

  private FileDirectory.Response directory(Peer peer, FileDirectory.Request request) {
    String prefix =
        request.fileSpecification() == null ? "" : request.fileSpecification().toString();
    Stream<FileDirectory.Entry> entries =
        files
            .tailMap(
                request.continueAfter() == null ? "" : request.continueAfter().toString(), false)
            .entrySet()
            .stream()
            .filter(file -> file.getKey().startsWith(prefix))
            .map(
                file ->
                    new FileDirectory.Entry(
                        FileName.of(file.getKey()), file.getValue().attributes()));
    Pager.Page<FileDirectory.Entry> page =
        peer.page(entries, FileDirectory.Entry.class, vmd.behaviour.pageSize);
    return new FileDirectory.Response(page.items(), page.moreFollows());
  }

  /** The file exists only once all of it has come. */
  private Future<Void> obtain(Peer peer, ObtainFile.Request request) {
    Content content = new Content();
    Function<WhichFile, Function<Throwable, Future<Void>>> blame =
        file -> failure -> failedFuture(Refusals.with(failure, new Specific.OfObtainFile(file)));
    Function<Runnable, Future<Void>> atDestination =
        step ->
            Future.<Void>succeededFuture()
                .<Void>map(
                    unused -> {
                      step.run();
                      return null;
                    })
                .recover(blame.apply(WhichFile.DESTINATION_FILE));
    return atDestination
        .apply(() -> requireFree(request.destinationFile()))
        .compose(
            free ->
                fetch(peer, request.sourceFile(), content)
                    .recover(blame.apply(WhichFile.SOURCE_FILE)))
        .compose(fetched -> atDestination.apply(() -> create(request.destinationFile(), content)))
        .onFailure(failure -> content.discard());
  }

  private static Future<Void> fetch(Peer peer, FileName name, Content into) {
    return peer.request(new FileOpen.Request(name, 0))
        .compose(
            opened ->
                Futures.always(
                    Futures.repeat(
                        () ->
                            peer.request(new FileRead.Request(opened.frsmID()))
                                .map(
                                    piece -> {
                                      into.append(piece.fileData());
                                      return piece.moreFollows();
                                    })),
                    () -> peer.request(new FileClose.Request(opened.frsmID()))));
  }
}
