package io.mmsgateway.simulator;

import io.mmsgateway.mms.AdditionalError;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ServiceError.Specific;
import io.mmsgateway.mms.program.ExecutionArgument;
import io.mmsgateway.mms.program.ProgramState;
import io.mmsgateway.mms.unit.AddToUnitControl;
import io.mmsgateway.mms.unit.CreateUnitControl;
import io.mmsgateway.mms.unit.DeleteUnitControl;
import io.mmsgateway.mms.unit.GetUnitControlAttributes;
import io.mmsgateway.mms.unit.RemoveFromUnitControl;
import io.mmsgateway.mms.unit.StartUnitControl;
import io.mmsgateway.mms.unit.StopUnitControl;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Unit controls: groups of domains and programs that are run as one. */
final class Units {
  static final class Unit extends Named {
    final Set<Domains.Domain> domains = new LinkedHashSet<>();
    final Set<Programs.Program> programs = new LinkedHashSet<>();

    Unit(String name) {
      super(name);
    }
  }

  final Registry<Unit> all;

  private final Vmd vmd;

  Units(Vmd vmd) {
    this.vmd = vmd;
    all = vmd.registry(ObjectClass.UNIT);
    Handlers serve = vmd.handlers;
    serve.on(
        CreateUnitControl.Request.class,
        new CreateUnitControl.Response(),
        (peer, request) ->
            all.define(
                peer,
                add(
                    new Unit(request.unitControl()),
                    request.domains(),
                    request.programInvocations())));
    serve.on(
        AddToUnitControl.Request.class,
        new AddToUnitControl.Response(),
        (peer, request) ->
            add(get(request.unitControl()), request.domains(), request.programInvocations()));
    serve.on(
        RemoveFromUnitControl.Request.class,
        new RemoveFromUnitControl.Response(),
        (peer, request) -> {
          Unit unit = get(request.unitControl());
          unit.domains.removeIf(domain -> request.domains().contains(domain.id()));
          unit.programs.removeIf(program -> request.programInvocations().contains(program.id()));
        });
    serve.on(
        GetUnitControlAttributes.Request.class,
        (peer, request) -> {
          Unit unit = get(request.value());
          return new GetUnitControlAttributes.Response(
              unit.domains.stream().map(Named::id).toList(),
              unit.programs.stream().map(Named::id).toList());
        });
    serve.on(
        StartUnitControl.Request.class,
        new StartUnitControl.Response(),
        (peer, request) -> start(get(request.unitControlName()), request.executionArgument()));
    serve.on(
        StopUnitControl.Request.class,
        new StopUnitControl.Response(),
        (peer, request) ->
            get(request.value()).programs.stream()
                .filter(program -> program.state == ProgramState.RUNNING)
                .forEach(program -> program.state = ProgramState.STOPPED));
    serve.on(
        DeleteUnitControl.Request.class,
        new DeleteUnitControl.Response(),
        (peer, request) -> delete(get(request.value())));
  }

  /** The unit, without members that have been deleted since. */
  Unit get(String name) {
    Unit unit = all.get(name);
    unit.domains.removeIf(domain -> !vmd.domains.all.contains(domain));
    unit.programs.removeIf(program -> !vmd.programs.all.contains(program));
    return unit;
  }

  Unit add(Unit unit, List<String> domainNames, List<String> programNames) {
    List<Programs.Program> programs = programNames.stream().map(vmd.programs.all::get).toList();
    unit.domains.addAll(domainNames.stream().map(vmd.domains::loaded).toList());
    unit.programs.addAll(programs);
    return unit;
  }

  private void start(Unit unit, @Nullable ExecutionArgument argument) {
    vmd.programs.requireNotHalted();
    for (Programs.Program program : unit.programs) {
      if (program.state == ProgramState.UNRUNNABLE) {
        throw Refusals.with(
            Refusals.wrongState(),
            new Specific.AdditionalService(
                new AdditionalError.StartUC(program.id(), program.state)));
      }
      if (program.state != ProgramState.RUNNING) {
        program.run(argument);
      }
    }
  }

  private void delete(Unit unit) {
    if (!unit.deletable) {
      throw Refusals.denied();
    }
    unit.programs.forEach(
        program ->
            deletePart(
                () -> vmd.programs.delete(program),
                new AdditionalError.ProgramInvocation(program.id())));
    unit.domains.forEach(
        domain ->
            deletePart(() -> vmd.domains.delete(domain), new AdditionalError.Domain(domain.id())));
    all.remove(unit);
  }

  private static void deletePart(Runnable deletion, AdditionalError.Part part) {
    try {
      deletion.run();
    } catch (MmsException e) {
      throw Refusals.with(e, new Specific.AdditionalService(new AdditionalError.DeleteUC(part)));
    }
  }
}
