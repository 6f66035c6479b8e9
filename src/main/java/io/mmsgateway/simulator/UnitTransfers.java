package io.mmsgateway.simulator;

import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.ber.BerException;
import io.mmsgateway.ber.BerReader;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.AdditionalError;
import io.mmsgateway.mms.Answer;
import io.mmsgateway.mms.ApplicationReference;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ServiceError.Specific;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.domain.LoadData;
import io.mmsgateway.mms.file.FileName;
import io.mmsgateway.mms.pdu.PduCodec;
import io.mmsgateway.mms.program.CreateProgramInvocation;
import io.mmsgateway.mms.program.ProgramState;
import io.mmsgateway.mms.unit.ControlElement;
import io.mmsgateway.mms.unit.InitiateUnitControlLoad;
import io.mmsgateway.mms.unit.LoadUnitControlFromFile;
import io.mmsgateway.mms.unit.StoreUnitControlToFile;
import io.mmsgateway.mms.unit.UnitControlLoadSegment;
import io.mmsgateway.mms.unit.UnitControlUpload;
import io.mmsgateway.mms.unit.UnitControlUpload.Position;
import io.netty.buffer.ByteBuf;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loading and uploading unit controls. In a file, a unit is its control elements in BER. */
final class UnitTransfers {
  /** What an element takes besides its load data. */
  private static final int ELEMENT_OCTETS = 40;

  private static final int PIECE_IN_FILE = 32_000;

  private final Vmd vmd;

  private UnitTransfers(Vmd vmd) {
    this.vmd = vmd;
  }

  static void serve(Vmd vmd) {
    UnitTransfers transfers = new UnitTransfers(vmd);
    vmd.handlers.later(
        InitiateUnitControlLoad.Request.class,
        (peer, request, indication) ->
            transfers
                .load(peer, request.value())
                .map(Answer.of(new InitiateUnitControlLoad.Response())));
    vmd.handlers.on(
        UnitControlUpload.Request.class,
        (peer, request) ->
            transfers.upload(
                peer,
                vmd.units.get(request.unitControlName()),
                request.continueAfter(),
                peer.room()));
    vmd.handlers.on(
        LoadUnitControlFromFile.Request.class,
        new LoadUnitControlFromFile.Response(),
        transfers::loadFile);
    vmd.handlers.on(
        StoreUnitControlToFile.Request.class,
        new StoreUnitControlToFile.Response(),
        transfers::storeFile);
  }

  private Future<Void> load(Peer peer, String name) {
    Units.Unit unit = fresh(name);
    return Futures.repeat(
            () ->
                peer.request(new UnitControlLoadSegment.Request(name))
                    .map(
                        segment -> {
                          segment
                              .controlElements()
                              .forEach(
                                  element ->
                                      apply(
                                          peer,
                                          unit,
                                          element,
                                          part -> new AdditionalError.InitiateUC(part)));
                          return segment.moreFollows();
                        }))
        .map(loaded -> finish(peer, unit))
        .onFailure(failure -> discardUnfinished(unit))
        .mapEmpty();
  }

  private void loadFile(Peer peer, LoadUnitControlFromFile.Request request) {
    Units.Unit unit = fresh(request.unitControlName());
    Content file = vmd.files.content(local(request.fileName(), request.thirdParty()));
    try {
      for (long at = 0; at < file.size(); ) {
        ByteBuf element = new BerReader(file.read(at, 2 * PIECE_IN_FILE)).element();
        at += element.readableBytes();
        apply(
            peer,
            unit,
            Syntaxes.of(ControlElement.class).expect(new BerReader(element), "a control element"),
            part ->
                new AdditionalError.LoadUCFromFile(
                    part instanceof AdditionalError.Domain domain
                        ? new AdditionalError.FileDomain(domain.value())
                        : new AdditionalError.FileProgram(
                            ((AdditionalError.ProgramInvocation) part).value())));
      }
      finish(peer, unit);
    } catch (BerException e) {
      throw MmsException.of(
          "file",
          "content-type-invalid",
          new Specific.AdditionalService(
              new AdditionalError.LoadUCFromFile(new AdditionalError.None())));
    } finally {
      discardUnfinished(unit);
    }
  }

  private void storeFile(Peer peer, StoreUnitControlToFile.Request request) {
    FileName name = local(request.fileName(), request.thirdParty());
    Units.Unit unit = vmd.units.get(request.unitControlName());
    Content file = new Content();
    Position next = null;
    do {
      UnitControlUpload.Response part = upload(peer, unit, next, PIECE_IN_FILE);
      part.controlElements()
          .forEach(
              element ->
                  file.append(
                      Octets.copyOf(PduCodec.DEFAULT.encode(ControlElement.class, element))));
      next = part.nextElement();
    } while (next != null);
    vmd.files.create(name, file);
  }

  private static FileName local(FileName name, @Nullable ApplicationReference thirdParty) {
    if (thirdParty != null) {
      throw MmsException.of("applicationReference", "application-unreachable");
    }
    return name;
  }

  private Units.Unit fresh(String name) {
    if (vmd.units.all.find(name) != null) {
      throw MmsException.of("definition", "object-exists");
    }
    return new Units.Unit(name);
  }

  private Units.Unit finish(Peer peer, Units.Unit unit) {
    if (unit.domains.stream().anyMatch(domain -> domain.loadedBy != null)) {
      throw MmsException.of("vmdState", "domain-transfer-problem");
    }
    return vmd.units.all.define(peer, unit);
  }

  private void discardUnfinished(Units.Unit unit) {
    unit.domains.stream().filter(domain -> domain.loadedBy != null).forEach(vmd.domains::discard);
  }

  private void apply(
      Peer peer,
      Units.Unit unit,
      ControlElement element,
      Function<AdditionalError.Part, AdditionalError> error) {
    try {
      if (element instanceof ControlElement.PiDefinition definition) {
        Programs.Program program =
            vmd.programs.create(
                peer,
                new CreateProgramInvocation.Request(
                    definition.piName(),
                    definition.listOfDomains(),
                    definition.reusable(),
                    definition.monitorType()));
        program.state = requireNonNullElse(definition.piState(), ProgramState.IDLE);
        unit.programs.add(program);
        return;
      }
      if (element instanceof ControlElement.BeginDomainDef begin) {
        unit.domains.add(
            vmd.domains.begin(peer, begin.domainName(), begin.capabilities(), begin.sharable()));
      }
      Domains.Domain domain = vmd.domains.all.get(element.subject());
      if (domain.loadedBy == null || !unit.domains.contains(domain)) {
        throw Refusals.wrongState();
      }
      LoadData piece = element.piece();
      if (piece != null) {
        domain.append(piece);
      } else if (element instanceof ControlElement.EndDomainDef) {
        domain.loadedBy = null;
      }
    } catch (MmsException e) {
      throw Refusals.with(
          e,
          new Specific.AdditionalService(
              error.apply(
                  element instanceof ControlElement.PiDefinition
                      ? new AdditionalError.ProgramInvocation(element.subject())
                      : new AdditionalError.Domain(element.subject()))));
    }
  }

  /** One piece of a domain, or one program, in each answer. */
  private UnitControlUpload.Response upload(
      Peer peer, Units.Unit unit, @Nullable Position from, int room) {
    List<Position> order =
        Stream.<Position>concat(
                unit.domains.stream().map(domain -> new UnitControlUpload.Domain(domain.id())),
                unit.programs.stream()
                    .map(program -> new UnitControlUpload.ProgramInvocation(program.id())))
            .toList();
    if (from == null && order.isEmpty()) {
      return new UnitControlUpload.Response(List.of(), null);
    }
    Position at = from == null ? order.get(0) : from;
    List<ControlElement> elements = new ArrayList<>();
    if (at instanceof UnitControlUpload.UlsmID open) {
      Domains.Upload upload = vmd.domains.uploads.get(peer, open.value());
      String name = upload.domain.id();
      elements.add(
          new ControlElement.ContinueDomainDef(
              name, upload.next(Math.max(1, room - ELEMENT_OCTETS - 2 * name.length()))));
      if (!upload.hasEnded()) {
        return new UnitControlUpload.Response(elements, at);
      }
      elements.add(new ControlElement.EndDomainDef(name));
      vmd.domains.uploads.close(peer, open.value());
      at = new UnitControlUpload.Domain(name);
    } else if (!order.contains(at)) {
      throw MmsException.of("service", "continuation-invalid");
    } else if (at instanceof UnitControlUpload.Domain named) {
      Domains.Domain domain = vmd.domains.loaded(named.value());
      return new UnitControlUpload.Response(
          List.of(
              new ControlElement.BeginDomainDef(
                  domain.id(), domain.capabilities, domain.sharable, null)),
          new UnitControlUpload.UlsmID(vmd.domains.uploads.open(peer, new Domains.Upload(domain))));
    } else {
      Programs.Program program =
          vmd.programs.all.get(((UnitControlUpload.ProgramInvocation) at).value());
      elements.add(
          new ControlElement.PiDefinition(
              program.id(),
              program.domains.stream().map(Named::id).toList(),
              program.reusable,
              program.monitorType,
              program.state));
    }
    int next = order.indexOf(at) + 1;
    return new UnitControlUpload.Response(
        elements, next == 0 || next == order.size() ? null : order.get(next));
  }
}
