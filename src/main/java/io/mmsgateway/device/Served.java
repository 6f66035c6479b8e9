package io.mmsgateway.device;

import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.mms.Answer;
import io.mmsgateway.mms.Call;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.SentBy;
import io.mmsgateway.mms.association.Rejection;
import io.mmsgateway.mms.domain.DownloadSegment;
import io.mmsgateway.mms.domain.InitiateDownloadSequence;
import io.mmsgateway.mms.domain.RequestDomainDownload;
import io.mmsgateway.mms.domain.RequestDomainUpload;
import io.mmsgateway.mms.domain.TerminateDownloadSequence;
import io.mmsgateway.mms.file.FileClose;
import io.mmsgateway.mms.file.FileOpen;
import io.mmsgateway.mms.file.FileRead;
import io.mmsgateway.mms.unit.UnitControlLoadSegment;
import io.mmsgateway.osi.OsiException;
import io.vertx.core.Future;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers the requests that a device sends on one association. */
final class Served {
  final Map<String, DomainDownload> downloads = new HashMap<>();
  final Map<String, UnitLoad> loads = new HashMap<>();
  final FileOffers files;

  /** The handles on the device that jobs are reading from. */
  final Set<Uploads.Handle> reading = new HashSet<>();

  private final LocalStore local;

  Served(LocalStore local) {
    this.local = local;
    this.files = new FileOffers(local);
  }

  static MmsException outOfSequence() {
    return MmsException.of("service", "primitives-out-of-sequence");
  }

  static MmsException transferProblem() {
    return MmsException.of("vmdState", "domain-transfer-problem");
  }

  LocalStore local() {
    return local;
  }

  /** Null for a service that a client does not serve. */
  @Nullable Future<Answer> answer(Lane lane, Call call) {
    if (call.entry().sentBy() == SentBy.Role.CLIENT) {
      return null;
    }
    if (!call.modifiers().isEmpty()) {
      throw new Rejection("unrecognized-modifier");
    }
    return respond(lane, call.request()).map(Answer::of);
  }

  void onAssociationLost(OsiException cause) {
    MmsException lost =
        new MmsException(
            MmsException.Kind.FAILED,
            "association-lost",
            "the association ended during the download: " + cause.getMessage());
    downloads.values().forEach(download -> download.onAssociationLost(lost));
    files.onAssociationLost();
  }

  private Future<? extends ConfirmedResponse> respond(Lane lane, ConfirmedRequest<?> request) {
    if (request instanceof DownloadSegment.Request segment) {
      return running(downloads, segment.value()).onSegment();
    }
    if (request instanceof TerminateDownloadSequence.Request end) {
      // One that the gateway has given up on has nothing to tell.
      if (downloads.containsKey(end.domainName())) {
        running(downloads, end.domainName()).onTerminate(end);
      }
      return succeededFuture(new TerminateDownloadSequence.Response());
    }
    if (request instanceof UnitControlLoadSegment.Request segment) {
      return running(loads, segment.value()).onSegment();
    }
    if (request instanceof RequestDomainDownload.Request wish) {
      Call initiate =
          Call.of(
              new InitiateDownloadSequence.Request(
                  wish.domainName(),
                  requireNonNullElse(wish.listOfCapabilities(), List.of()),
                  wish.sharable()));
      return local
          .reading(
              wish.fileName().toString(),
              0,
              feed -> new DomainDownload(lane, feed, false, lane.link().timeout()).run(initiate))
          .map(new RequestDomainDownload.Response());
    }
    if (request instanceof RequestDomainUpload.Request wish) {
      return local
          .writing(
              wish.fileName().toString(), sink -> Uploads.domain(lane, wish.domainName(), sink))
          .map(new RequestDomainUpload.Response());
    }
    if (request instanceof FileOpen.Request open) {
      return files.onOpen(open);
    }
    if (request instanceof FileRead.Request read) {
      return files.onRead(read.value(), lane.room());
    }
    files.onClose(((FileClose.Request) request).value());
    return succeededFuture(new FileClose.Response());
  }

  private static <T> T running(Map<String, T> transfers, String name) {
    T transfer = transfers.get(name);
    if (transfer == null) {
      throw outOfSequence();
    }
    return transfer;
  }
}
