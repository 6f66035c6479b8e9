package io.mmsgateway.simulator;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.mms.Answer;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.Pager;
import io.mmsgateway.mms.ResponseDetail;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.pdu.UnconfirmedService;
import io.mmsgateway.mms.vmd.GetCapabilityList;
import io.mmsgateway.mms.vmd.GetNameList;
import io.mmsgateway.mms.vmd.Identify;
import io.mmsgateway.mms.vmd.Rename;
import io.mmsgateway.mms.vmd.Status;
import io.mmsgateway.mms.vmd.StatusResponse;
import io.mmsgateway.mms.vmd.VMDReset;
import io.mmsgateway.mms.vmd.VMDStop;
import io.mmsgateway.osi.Calling;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Spliterators;
import java.util.stream.StreamSupport;

/** The VMD support services. */
final class Support {
  static final List<String> CAPABILITIES = List.of("heater", "steam");

  String model = "Simulator";
  private final Vmd vmd;
  private StatusResponse status =
      new StatusResponse(
          StatusResponse.Logical.STATE_CHANGES_ALLOWED, StatusResponse.Physical.OPERATIONAL, null);

  Support(Vmd vmd) {
    this.vmd = vmd;
    Handlers serve = vmd.handlers;
    serve.detailed(
        Status.Request.class,
        (peer, request, detail) ->
            new Answer(
                new Status.Response(status),
                peer.has(BuildingBlock.CSR)
                    ? new ResponseDetail.OfStatus(vmd.programs.robotStatus())
                    : null));
    serve.on(
        Identify.Request.class,
        (peer, request) ->
            new Identify.Response(
                "MMS Gateway",
                model,
                "1",
                vmd.behaviour.version == 0 || peer.room() < 64
                    ? null
                    : List.of(Calling.PROCESS_SYNTAX)));
    serve.on(GetNameList.Request.class, this::names);
    serve.on(Rename.Request.class, new Rename.Response(), this::rename);
    serve.on(
        GetCapabilityList.Request.class,
        (peer, request) -> {
          Pager.Page<String> page =
              peer.page(
                  CAPABILITIES.stream()
                      .filter(
                          name ->
                              name.compareTo(requireNonNullElse(request.continueAfter(), "")) > 0),
                  String.class);
          return new GetCapabilityList.Response(page.items(), page.moreFollows());
        });
    serve.on(
        VMDStop.Request.class, new VMDStop.Response(), (peer, request) -> vmd.programs.halt(true));
    serve.on(
        VMDReset.Request.class,
        (peer, request) -> {
          vmd.programs.halt(false);
          return new VMDReset.Response(status);
        });
  }

  /** Tells every client of a new status. */
  void announce(StatusResponse next) {
    if (!next.equals(status)) {
      status = next;
      vmd.broadcast(new UnconfirmedService.UnsolicitedStatus(next));
    }
  }

  private void rename(Peer peer, Rename.Request request) {
    GetNameList.Scope inside = new GetNameList.DomainSpecific(request.currentName().item());
    if (request.objectClass().equals(ObjectClass.DOMAIN)
        && vmd.registries.values().stream()
            .anyMatch(registry -> !registry.in(peer, inside).isEmpty())) {
      throw MmsException.of("service", "object-constraint-conflict");
    }
    requireNonNull(vmd.registries.get(request.objectClass()))
        .rename(peer, request.currentName(), request.newIdentifier());
  }

  private GetNameList.Response names(Peer peer, GetNameList.Request request) {
    if (request.objectScope() instanceof GetNameList.DomainSpecific domain) {
      vmd.domains.all.get(domain.value());
    }
    NavigableSet<String> all =
        requireNonNull(vmd.registries.get(request.objectClass()))
            .in(peer, request.objectScope())
            .navigableKeySet();
    Iterator<String> rest =
        all.tailSet(requireNonNullElse(request.continueAfter(), ""), false).iterator();
    // The stream of a part of a set would count that part first.
    Pager.Page<String> page =
        peer.page(
            StreamSupport.stream(Spliterators.spliteratorUnknownSize(rest, 0), false),
            String.class,
            vmd.behaviour.pageSize);
    return new GetNameList.Response(page.items(), page.moreFollows());
  }
}
