package io.mmsgateway.simulator;

import io.mmsgateway.ber.BerException;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.domain.DeleteDomain;
import io.mmsgateway.mms.domain.DownloadSegment;
import io.mmsgateway.mms.domain.GetDomainAttributes;
import io.mmsgateway.mms.domain.InitiateDownloadSequence;
import io.mmsgateway.mms.domain.InitiateUploadSequence;
import io.mmsgateway.mms.domain.LoadData;
import io.mmsgateway.mms.domain.TerminateDownloadSequence;
import io.mmsgateway.mms.domain.TerminateUploadSequence;
import io.mmsgateway.mms.domain.UploadSegment;
import io.mmsgateway.mms.vmd.GetNameList;
import io.netty.buffer.ByteBuf;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Domains, and their download and upload. */
final class Domains {
  private static final int MOST_LOADING = 32;

  static final class Domain extends Named {
    final List<String> capabilities;
    final boolean sharable;
    Content content = new Content();
    boolean coded;
    @Nullable Peer loadedBy;

    Domain(String name, List<String> capabilities, boolean sharable) {
      super(name);
      this.capabilities = capabilities;
      this.sharable = sharable;
    }

    void append(LoadData piece) {
      coded |= piece.isCoded();
      content.append(piece.toContent());
    }
  }

  /** An upload state machine. */
  static final class Upload {
    final Domain domain;
    private long offset;
    private boolean ended;

    Upload(Domain domain) {
      this.domain = domain;
    }

    boolean hasEnded() {
      return ended;
    }

    LoadData next(int room) {
      if (ended) {
        throw MmsException.of("service", "primitives-out-of-sequence");
      }
      ended = true;
      ByteBuf window = domain.content.read(offset, room);
      LoadData piece;
      try {
        piece = LoadData.cut(window, room, domain.coded);
      } catch (BerException e) {
        throw MmsException.of("service", "other");
      }
      offset += window.readerIndex();
      ended = offset == domain.content.size();
      return piece;
    }
  }

  final Registry<Domain> all;
  final Handles<Upload> uploads;

  private final Vmd vmd;

  Domains(Vmd vmd) {
    this.vmd = vmd;
    all = vmd.registry(ObjectClass.DOMAIN);
    uploads = new Handles<>(vmd);
    vmd.onFarewell(
        peer ->
            all.all().stream().filter(domain -> domain.loadedBy == peer).forEach(this::discard));
    Handlers serve = vmd.handlers;
    serve.on(
        InitiateDownloadSequence.Request.class,
        new InitiateDownloadSequence.Response(),
        (peer, request) -> {
          Domain domain =
              begin(peer, request.domainName(), request.listOfCapabilities(), request.sharable());
          // The response must go out before the first request for a segment.
          vmd.vertx.runOnContext(unused -> download(peer, domain));
        });
    serve.on(
        InitiateUploadSequence.Request.class,
        (peer, request) -> {
          Domain domain = loaded(request.value());
          return new InitiateUploadSequence.Response(
              uploads.open(peer, new Upload(domain)), domain.capabilities);
        });
    serve.on(
        UploadSegment.Request.class,
        (peer, request) -> {
          Upload upload = uploads.get(peer, request.value());
          return new UploadSegment.Response(upload.next(peer.room()), !upload.hasEnded());
        });
    serve.on(
        TerminateUploadSequence.Request.class,
        new TerminateUploadSequence.Response(),
        (peer, request) -> uploads.close(peer, request.value()));
    serve.on(
        DeleteDomain.Request.class,
        new DeleteDomain.Response(),
        (peer, request) -> delete(all.get(request.value())));
    serve.on(GetDomainAttributes.Request.class, this::attributes);
  }

  Domain ensure(String name) {
    Domain known = all.find(name);
    return known != null ? known : all.add(new Domain(name, List.of(), true));
  }

  /** Creates a domain in the loading state. It is discarded if the peer goes away. */
  Domain begin(Peer peer, String name, List<String> capabilities, boolean sharable) {
    if (!Support.CAPABILITIES.containsAll(capabilities)) {
      throw MmsException.of("resource", "capability-unknown");
    }
    if (all.all().stream().filter(domain -> domain.loadedBy != null).count() == MOST_LOADING) {
      throw Refusals.full();
    }
    Domain domain = all.define(peer, new Domain(name, capabilities, sharable));
    domain.loadedBy = peer;
    return domain;
  }

  Domain loaded(String name) {
    Domain domain = all.get(name);
    if (domain.loadedBy != null) {
      throw Refusals.wrongState();
    }
    return domain;
  }

  void delete(Domain domain) {
    all.delete(
        domain,
        domain.loadedBy != null
            || !vmd.programs.using(domain).isEmpty()
            || uploads.count(upload -> upload.domain == domain) > 0);
    discard(domain);
  }

  void discard(Domain domain) {
    all.remove(domain);
    domain.content.discard();
    if (all.find(domain.id()) == null) {
      vmd.registries
          .values()
          .forEach(
              registry -> registry.removeScope(new GetNameList.DomainSpecific(domain.id()), null));
    }
  }

  private void download(Peer peer, Domain domain) {
    Futures.repeat(
            () ->
                peer.request(new DownloadSegment.Request(domain.id()))
                    .map(
                        segment -> {
                          domain.append(segment.loadData());
                          return segment.moreFollows();
                        }))
        .onComplete(
            loaded -> {
              if (loaded.succeeded()) {
                domain.loadedBy = null;
              } else {
                discard(domain);
              }
              peer.request(
                  new TerminateDownloadSequence.Request(
                      domain.id(),
                      loaded.succeeded()
                          ? null
                          : MmsException.from(loaded.cause()).toServiceError()));
            });
  }

  private GetDomainAttributes.Response attributes(Peer peer, GetDomainAttributes.Request request) {
    Domain domain = all.get(request.value());
    List<String> users = vmd.programs.using(domain).stream().map(Named::id).toList();
    int state =
        domain.loadedBy != null
            ? GetDomainAttributes.LOADING
            : users.isEmpty() ? GetDomainAttributes.READY : GetDomainAttributes.IN_USE;
    return new GetDomainAttributes.Response(
        domain.capabilities,
        state,
        domain.deletable,
        domain.sharable,
        users,
        (int) uploads.count(upload -> upload.domain == domain),
        domain.accessListFor(peer));
  }
}
