package io.mmsgateway.simulator;

import static io.mmsgateway.mms.program.ProgramState.IDLE;
import static io.mmsgateway.mms.program.ProgramState.RUNNING;
import static io.mmsgateway.mms.program.ProgramState.STOPPED;
import static io.mmsgateway.mms.program.ProgramState.UNRUNNABLE;

import io.mmsgateway.mms.Answer;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.RequestDetail;
import io.mmsgateway.mms.ResponseDetail;
import io.mmsgateway.mms.ServiceError.Specific;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.program.AlterProgramInvocationAttributes;
import io.mmsgateway.mms.program.CreateProgramInvocation;
import io.mmsgateway.mms.program.DeleteProgramInvocation;
import io.mmsgateway.mms.program.ExecutionArgument;
import io.mmsgateway.mms.program.GetProgramInvocationAttributes;
import io.mmsgateway.mms.program.Kill;
import io.mmsgateway.mms.program.ProgramState;
import io.mmsgateway.mms.program.Reset;
import io.mmsgateway.mms.program.Resume;
import io.mmsgateway.mms.program.RobotProgram;
import io.mmsgateway.mms.program.Select;
import io.mmsgateway.mms.program.Start;
import io.mmsgateway.mms.program.StartCount;
import io.mmsgateway.mms.program.Stop;
import io.mmsgateway.mms.vmd.RobotStatus;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Program invocations, with what a robot adds to them. */
final class Programs {
  static final class Program extends Named {
    final List<Domains.Domain> domains;
    final boolean reusable;
    ProgramState state = IDLE;
    ExecutionArgument.Reported argument = new ExecutionArgument.ReportedString("");
    RobotProgram.Role role = RobotProgram.Role.NORMAL;
    List<Program> controlled = List.of();
    StartCount count = new StartCount.NoLimit();
    @Nullable String location;
    @Nullable Boolean monitorType;
    Runnable onDeleted = () -> {};

    Program(String name, List<Domains.Domain> domains, boolean reusable) {
      super(name);
      this.domains = domains;
      this.reusable = reusable;
    }

    void run(@Nullable ExecutionArgument given) {
      state = RUNNING;
      if (given != null) {
        argument =
            given instanceof ExecutionArgument.SimpleString text
                ? new ExecutionArgument.ReportedString(text.value())
                : (ExecutionArgument.Reported) given;
      }
    }
  }

  final Registry<Program> all;

  private final Vmd vmd;
  private @Nullable Program selected;
  private boolean halted;

  Programs(Vmd vmd) {
    this.vmd = vmd;
    all = vmd.registry(ObjectClass.PROGRAM);
    Handlers serve = vmd.handlers;
    serve.detailed(
        CreateProgramInvocation.Request.class,
        (peer, request, detail) -> {
          create(peer, request).role =
              detail instanceof RequestDetail.OfCreate robot
                  ? robot.value()
                  : RobotProgram.Role.NORMAL;
          return Answer.of(new CreateProgramInvocation.Response());
        });
    serve.on(
        DeleteProgramInvocation.Request.class,
        new DeleteProgramInvocation.Response(),
        (peer, request) -> delete(all.get(request.value())));
    serve.detailed(Start.Request.class, (peer, request, detail) -> start(request, detail));
    serve.detailed(Resume.Request.class, (peer, request, detail) -> resume(request, detail));
    serve.on(
        Stop.Request.class,
        new Stop.Response(),
        (peer, request) ->
            in(RUNNING, request.programInvocationName(), Specific.OfStop::new).state = STOPPED);
    serve.on(
        Reset.Request.class,
        new Reset.Response(),
        (peer, request) -> {
          Program program = in(STOPPED, request.programInvocationName(), Specific.OfReset::new);
          program.state = program.reusable ? IDLE : UNRUNNABLE;
        });
    serve.on(
        Kill.Request.class,
        new Kill.Response(),
        (peer, request) -> all.get(request.programInvocationName()).state = UNRUNNABLE);
    serve.detailed(
        GetProgramInvocationAttributes.Request.class,
        (peer, request, detail) -> attributes(peer, all.get(request.value())));
    serve.on(Select.Request.class, new Select.Response(), (peer, request) -> select(request));
    serve.on(
        AlterProgramInvocationAttributes.Request.class,
        new AlterProgramInvocationAttributes.Response(),
        (peer, request) ->
            withRole(request.programInvocation(), RobotProgram.Role.CONTROLLING).count =
                request.startCount());
  }

  /** Adds one of the device's own programs. */
  Program add(String name, String domain, ProgramState state) {
    Program program = all.add(new Program(name, List.of(vmd.domains.ensure(domain)), true));
    program.state = state;
    return program;
  }

  List<Program> using(Domains.Domain domain) {
    return all.all().stream().filter(program -> program.domains.contains(domain)).toList();
  }

  Program create(Peer peer, CreateProgramInvocation.Request request) {
    List<Domains.Domain> domains =
        request.listOfDomainNames().stream().map(vmd.domains::loaded).toList();
    if (domains.stream().anyMatch(domain -> !domain.sharable && !using(domain).isEmpty())) {
      throw Refusals.wrongState();
    }
    Program program =
        all.define(peer, new Program(request.programInvocationName(), domains, request.reusable()));
    if (request.monitorType() != null) {
      try {
        program.onDeleted =
            vmd.enrollments.monitor(
                peer,
                program.name,
                () -> program.state == RUNNING,
                new GetProgramInvocationAttributes.Request(program.id()));
      } catch (MmsException e) {
        all.remove(program);
        throw e;
      }
      program.monitorType = request.monitorType();
    }
    return program;
  }

  void delete(Program program) {
    all.delete(program, program.state == RUNNING || program == selected);
    program.onDeleted.run();
  }

  /** VMDStop stops every program, and lets none run until VMDReset. */
  void halt(boolean on) {
    halted = on;
    all.all().stream()
        .filter(program -> on && program.state == RUNNING)
        .forEach(program -> program.state = STOPPED);
  }

  void requireNotHalted() {
    if (halted) {
      throw MmsException.of("vmdState", "vmd-state-conflict");
    }
  }

  RobotStatus robotStatus() {
    int state =
        halted
            ? 5
            : selected == null
                ? 0
                : selected.state == RUNNING ? 3 : selected.state == STOPPED ? 4 : 2;
    Set<RobotStatus.Extended> flags =
        halted
            ? Set.of()
            : Set.of(
                RobotStatus.Extended.ANY_PHYSICAL_RESOURCE_POWER_ON,
                RobotStatus.Extended.ALL_PHYSICAL_RESOURCES_CALIBRATED);
    return new RobotStatus(
        state,
        flags,
        EnumSet.allOf(RobotStatus.Extended.class),
        selected == null
            ? new RobotStatus.NoneSelected()
            : new RobotStatus.ProgramInvocation(selected.id()));
  }

  /** The error says which state it is in instead; for a missing one, non-existent (NIST, 8.4). */
  private Program in(ProgramState expected, String name, Function<ProgramState, Specific> detail) {
    Program program = all.find(name);
    if (program == null || program.state != expected) {
      throw program == null
          ? Refusals.with(Refusals.missing(), detail.apply(ProgramState.NON_EXISTENT))
          : Refusals.with(Refusals.wrongState(), detail.apply(program.state));
    }
    return program;
  }

  private Answer start(Start.Request request, @Nullable RequestDetail detail) {
    Program program = in(IDLE, request.programInvocationName(), Specific.OfStart::new);
    requireNotHalted();
    program.run(request.executionArgument());
    if (detail instanceof RequestDetail.OfStart robot
        && robot.value() instanceof Start.Controlling controlling) {
      program.location = controlling.startLocation();
      program.count = controlling.startCount();
    }
    return Answer.of(new Start.Response());
  }

  private Answer resume(Resume.Request request, @Nullable RequestDetail detail) {
    Program program = in(STOPPED, request.programInvocationName(), Specific.OfResume::new);
    requireNotHalted();
    program.run(request.executionArgument());
    if (detail instanceof RequestDetail.OfResume robot
        && robot.value() instanceof Resume.Controlling controlling
        && controlling.modeType() instanceof Resume.ChangeMode change) {
      program.count = change.value();
    }
    return Answer.of(new Resume.Response());
  }

  private Program withRole(String name, RobotProgram.Role role) {
    Program program = all.get(name);
    if (program.role != role) {
      throw MmsException.of("service", "object-constraint-conflict");
    }
    return program;
  }

  private void select(Select.Request request) {
    Program next =
        request.controlling() == null
            ? null
            : withRole(request.controlling(), RobotProgram.Role.CONTROLLING);
    if (next != null && request.controlled() != null) {
      next.controlled =
          request.controlled().stream()
              .map(name -> withRole(name, RobotProgram.Role.CONTROLLED))
              .toList();
    }
    selected = next;
  }

  private Answer attributes(Peer peer, Program program) {
    return new Answer(
        new GetProgramInvocationAttributes.Response(
            program.state,
            program.domains.stream().map(Named::id).toList(),
            program.deletable,
            program.reusable,
            program.monitorType != null,
            program.argument,
            program.accessListFor(peer)),
        peer.has(BuildingBlock.CSR)
            ? new ResponseDetail.OfProgram(new RobotProgram(0, control(program)))
            : null);
  }

  private RobotProgram.Control control(Program program) {
    RobotProgram.RunningMode mode =
        program.count instanceof StartCount.CycleCount cycles
            ? new RobotProgram.CycleLimited(cycles.value())
            : program.count instanceof StartCount.StepCount steps
                ? new RobotProgram.StepLimited(steps.value())
                : new RobotProgram.FreeRunning();
    return switch (program.role) {
      case NORMAL -> new RobotProgram.Normal();
      case CONTROLLING ->
          new RobotProgram.Controlling(
              program.controlled.stream().map(Named::id).toList(), program.location, mode);
      case CONTROLLED ->
          new RobotProgram.Controlled(
              selected != null && selected.controlled.contains(program)
                  ? new RobotProgram.ControllingPI(selected.id())
                  : new RobotProgram.None());
    };
  }
}
