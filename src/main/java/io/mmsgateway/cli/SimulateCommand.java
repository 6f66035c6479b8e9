package io.mmsgateway.cli;

import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.config.OwnCertificate;
import io.mmsgateway.config.Scalars;
import io.mmsgateway.config.TlsConfig;
import io.mmsgateway.mms.asn1.Output;
import io.mmsgateway.mms.association.Terms;
import io.mmsgateway.osi.OsiAddress;
import io.mmsgateway.profile.iec61850.scl.Element;
import io.mmsgateway.profile.iec61850.scl.Scl;
import io.mmsgateway.profile.iec61850.scl.SclException;
import io.mmsgateway.simulator.Behaviour;
import io.mmsgateway.simulator.Simulator;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description =
        "Serve a simulated oven, or the IEDs of an SCL file, over MMS. The options make it behave as real devices do.",
    sortOptions = false)
final class SimulateCommand extends Subcommand {
  private static final int MOST_IEDS = 8;
  private static final int MOST_WARNINGS = 20;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Where to listen (default: ${DEFAULT-VALUE}).")
  private String host = "127.0.0.1";

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port; 0 takes a free one (default: ${DEFAULT-VALUE}).")
  private int port = DeviceConfig.DEFAULT_PORT;

  @Option(
      names = "--scl",
      paramLabel = "FILE",
      description = "Serve the IEDs of this ICD, CID, IID or SCD file.")
  private @Nullable Path scl;

  @Option(names = "--ied", paramLabel = "NAME", description = "Only this one of them.")
  private @Nullable String ied;

  @Option(
      names = "--edition",
      paramLabel = "N",
      description = "1, 2 or 2.1 of IEC 61850, in place of the file's.")
  private @Nullable String edition;

  @Option(
      names = "--buffer-size",
      paramLabel = "N",
      description = "The entries that a buffered block keeps (default: ${DEFAULT-VALUE}).")
  private int bufferSize = 1000;

  @Option(
      names = "--habit",
      split = ",",
      paramLabel = "NAME",
      description =
          "no-reservation, cuts-triggers, settings-together, settings-singly, same-time, stuck-switches or no-termination.")
  private List<String> habits = new ArrayList<>();

  @Option(names = "--password", paramLabel = "TEXT", description = "Require this ACSE password.")
  private @Nullable String password;

  @Option(
      names = "--minor-version",
      paramLabel = "N",
      description = "0 for the draft standard, 1 for 1990, 4 for 2003 (default: ${DEFAULT-VALUE}).")
  private int version = Output.VERSION_2003;

  @Option(names = "--process-syntax", description = "Take only the abstract syntax of ISA-S72.02.")
  private boolean processSyntax;

  @Option(
      names = "--strict-address",
      description = "Refuse any but the usual selectors and AP title.")
  private boolean strictAddress;

  @Option(
      names = "--tpdu-size",
      paramLabel = "OCTETS",
      description = "Hang up on a larger TPDU (default: ${DEFAULT-VALUE}).")
  private String tpduSize = "8192";

  @Option(
      names = "--pdu-size",
      paramLabel = "OCTETS",
      description = "The largest MMS PDU (default: ${DEFAULT-VALUE}).")
  private int pduSize = Terms.DEFAULT_PDU_SIZE;

  @Option(
      names = "--window",
      paramLabel = "N",
      description = "The most outstanding requests (default: ${DEFAULT-VALUE}).")
  private int window = 10;

  @Option(
      names = "--max-associations",
      paramLabel = "N",
      description = "Refuse further clients (default: ${DEFAULT-VALUE}).")
  private int maxAssociations = 1000;

  @Option(
      names = "--max-variables",
      paramLabel = "N",
      description = "Refuse a Read or Write of more variables.")
  private int maxVariables = Integer.MAX_VALUE;

  @Option(
      names = "--page-size",
      paramLabel = "N",
      description = "The most names in one answer (default: ${DEFAULT-VALUE}).")
  private int pageSize = 100;

  @Option(names = "--missing-as-error", description = "Fail a whole Read for one missing variable.")
  private boolean missingAsError;

  @Option(
      names = "--delay",
      paramLabel = "TIME",
      description = "Take this long over each request, like 10ms.")
  private @Nullable String delay;

  @Option(
      names = "--drop-idle",
      paramLabel = "TIME",
      description = "Drop a client that sends no request for this long.")
  private @Nullable String dropIdle;

  @Option(
      names = "--charset",
      paramLabel = "NAME",
      description = "The coding of visible strings, like GBK.")
  private @Nullable String charset;

  @Option(
      names = "--without",
      split = ",",
      paramLabel = "NAME",
      description = "Do not offer these services or building blocks.")
  private List<String> without = new ArrayList<>();

  @Mixin private TlsOptions tlsFiles = new TlsOptions();

  @Override
  public Integer call() throws InterruptedException {
    if (scl == null && (ied != null || edition != null || !habits.isEmpty())) {
      throw new Failure(Main.MISUSED, "--ied, --edition and --habit need --scl");
    }
    Behaviour behaviour = behaviour();
    if (tlsFiles.isGiven()) {
      TlsConfig tls = tlsFiles.read();
      if (tls.certificate() == null) {
        throw new Failure(Main.MISUSED, "--tls-ca needs --tls-certificate and --tls-key");
      }
      behaviour.tls(new OwnCertificate(tls), tls.ca() == null ? null : tls.trustManager());
    }
    Ports.requireFree(
        Failure.argument("--host", host, Scalars::host),
        Failure.within("--port", port, 0, 65_535),
        "--port");
    Standalone.log();
    Simulator simulator =
        scl == null
            ? Simulator.demoPlant(Standalone.vertx(), host, port, behaviour).join()
            : serve(scl, behaviour);
    out().println("A simulated device is listening on " + host + ":" + simulator.port());
    Thread.currentThread().join();
    return 0;
  }

  private Simulator serve(Path file, Behaviour behaviour) {
    List<Element> ieds = InputFile.read(file, in -> Scl.outline(in, file.toString())).ieds(ied);
    if (ieds.size() > MOST_IEDS) {
      throw new Failure(
          Main.MISUSED,
          file + " has more than " + MOST_IEDS + " IEDs; pick one with --ied: " + Scl.names(ieds));
    }
    Scl model =
        InputFile.read(
            file,
            in ->
                Scl.detail(
                    in,
                    file.toString(),
                    ieds.stream().map(one -> one.get("name")).collect(Collectors.toSet())));
    Set<String> warnings = new LinkedHashSet<>();
    try {
      Simulator simulator =
          Simulator.ied(Standalone.vertx(), host, port, behaviour, model, warnings::add).join();
      err().println("Serving " + Scl.names(ieds));
      return simulator;
    } catch (CompletionException e) {
      throw e.getCause() instanceof SclException fault ? fault : e;
    } finally {
      warnings.stream()
          .limit(MOST_WARNINGS)
          .forEach(warning -> err().println("Warning: " + warning));
      if (warnings.size() > MOST_WARNINGS) {
        err().println("Warning: and " + (warnings.size() - MOST_WARNINGS) + " more");
      }
    }
  }

  private Behaviour behaviour() {
    return Failure.argument("--without", without, new Behaviour()::without)
        .edition(
            edition == null
                ? null
                : Failure.argument(
                    "--edition",
                    edition,
                    text -> Scalars.oneOf(text, EnumSet.allOf(Behaviour.Edition.class))))
        .habits(
            habits.stream()
                .map(
                    habit ->
                        Failure.argument(
                            "--habit",
                            habit,
                            text -> Scalars.oneOf(text, EnumSet.allOf(Behaviour.Habit.class))))
                .toList())
        .bufferSize(Failure.within("--buffer-size", bufferSize, 1, 1_000_000))
        .password(password)
        .version(Failure.within("--minor-version", version, 0, Output.VERSION_2003))
        .processSyntaxOnly(processSyntax)
        .address(strictAddress ? OsiAddress.DEFAULT_REMOTE : null)
        .tpduSize(Failure.argument("--tpdu-size", tpduSize, Scalars::tpduSize))
        .pduSize(Failure.within("--pdu-size", pduSize, Terms.MIN_PDU_SIZE, 1 << 24))
        .window(Failure.within("--window", window, 1, 1000))
        .maxAssociations(Failure.within("--max-associations", maxAssociations, 0, 100_000))
        .maxVariables(Failure.within("--max-variables", maxVariables, 1, Integer.MAX_VALUE))
        .pageSize(Failure.within("--page-size", pageSize, 1, 100_000))
        .missingAsError(missingAsError)
        .delay(
            delay == null ? Duration.ZERO : Failure.argument("--delay", delay, Scalars::duration))
        .dropIdle(
            dropIdle == null ? null : Failure.argument("--drop-idle", dropIdle, Scalars::duration))
        .charset(charset == null ? null : Failure.argument("--charset", charset, Scalars::charset));
  }
}
