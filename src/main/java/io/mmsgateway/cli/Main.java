package io.mmsgateway.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.config.ConfigException;
import io.mmsgateway.outbox.OutboxException;
import io.mmsgateway.profile.iec61850.scl.SclException;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. Only the commands that serve HTTP start Quarkus. */
@QuarkusMain
@Command(
    name = "mms-gateway",
    description = "Pooled ISO 9506 (MMS) associations in, REST and MQTT out.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {
      DemoCommand.class,
      RunCommand.class,
      CheckCommand.class,
      ProbeCommand.class,
      SimulateCommand.class,
      ImportCommand.class,
      DecodeCommand.class
    })
public final class Main {
  static final int FAILED = 1;
  static final int MISUSED = 2;

  private Main() {}

  public static void main(String... arguments) {
    // Must come before anything logs.
    System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setOut(new PrintWriter(System.out, true, UTF_8))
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
      return new String[] {
        "mms-gateway "
            + requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }
}
