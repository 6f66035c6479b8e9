package io.mmsgateway.simulator;

import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.mms.Answer;
import io.mmsgateway.mms.domain.LoadDomainContent;
import io.mmsgateway.mms.domain.RequestDomainDownload;
import io.mmsgateway.mms.domain.RequestDomainUpload;
import io.mmsgateway.mms.domain.StoreDomainContent;
import io.vertx.core.Future;
import java.util.List;

/**
 * Domains to and from files. The only third party that the simulator can reach is the client
 * itself.
 */
final class DomainFiles {
  private DomainFiles() {}

  static void serve(Vmd vmd) {
    vmd.handlers.later(
        LoadDomainContent.Request.class,
        (peer, request, indication) ->
            load(vmd, peer, request).map(Answer.of(new LoadDomainContent.Response())));
    vmd.handlers.later(
        StoreDomainContent.Request.class,
        (peer, request, indication) ->
            store(vmd, peer, request).map(Answer.of(new StoreDomainContent.Response())));
  }

  private static Future<?> load(Vmd vmd, Peer peer, LoadDomainContent.Request request) {
    if (request.thirdParty() != null) {
      return peer.request(
          new RequestDomainDownload.Request(
              request.domainName(),
              request.listOfCapabilities(),
              request.sharable(),
              request.fileName()));
    }
    Content content = vmd.files.content(request.fileName());
    Domains.Domain domain =
        vmd.domains.begin(
            peer,
            request.domainName(),
            requireNonNullElse(request.listOfCapabilities(), List.of()),
            request.sharable());
    domain.loadedBy = null;
    domain.content = content.copy();
    return succeededFuture();
  }

  private static Future<?> store(Vmd vmd, Peer peer, StoreDomainContent.Request request) {
    Domains.Domain domain = vmd.domains.loaded(request.domainName());
    if (request.thirdParty() != null) {
      return peer.request(
          new RequestDomainUpload.Request(request.domainName(), request.fileName()));
    }
    vmd.files.create(request.fileName(), domain.content.copy());
    return succeededFuture();
  }
}
