package io.mmsgateway.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.config.ConfigException;
import io.mmsgateway.outbox.OutboxException;
import io.mmsgateway.profile.iec61850.scl.SclException;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. Only the commands that serve HTTP start Quarkus. */
@QuarkusMain
@Command(
    name = "mms-gateway",
    description = "Pooled ISO 9506 (MMS) associations in, REST and MQTT out.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class)
public final class Main {
  static final int FAILED = 1;
  static final int MISUSED = 2;

  private Main() {}

  public static void main(String... arguments) {
    // Must come before anything logs.
    System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
    // Picocli takes its time over each command, so the gateway's start is spared the others.
    boolean running = arguments.length > 0 && arguments[0].equals("run");
    System.exit(
        (running ? commandLine(List.of(RunCommand.class)) : commandLine()).execute(arguments));
  }

  static String version() {
    return requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)");
  }

  static CommandLine commandLine() {
    return commandLine(
        List.of(
            DemoCommand.class,
            RunCommand.class,
            CheckCommand.class,
            ProbeCommand.class,
            SimulateCommand.class,
            ImportCommand.class,
            DecodeCommand.class));
  }

  private static CommandLine commandLine(List<Class<? extends Subcommand>> commands) {
    CommandLine line = new CommandLine(new Main());
    commands.forEach(line::addSubcommand);
    return line.setOut(new PrintWriter(System.out, true, UTF_8))
        .setErr(new PrintWriter(System.err, true, UTF_8))
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (!(failure instanceof ConfigException
                  || failure instanceof OutboxException
                  || failure instanceof SclException
                  || failure instanceof Failure)) {
                throw failure;
              }
              command.getErr().println(failure.getMessage());
              return failure instanceof Failure known
                  ? known.status
                  : failure instanceof OutboxException ? FAILED : MISUSED;
            });
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"mms-gateway " + version()};
    }
  }
}
