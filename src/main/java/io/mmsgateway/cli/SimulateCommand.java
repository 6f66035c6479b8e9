package io.mmsgateway.cli;

import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.config.Scalars;
import io.mmsgateway.mms.asn1.Output;
import io.mmsgateway.mms.association.Terms;
import io.mmsgateway.osi.OsiAddress;
import io.mmsgateway.simulator.Behaviour;
import io.mmsgateway.simulator.Simulator;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description = "Serve a simulated oven over MMS. The options make it behave as real devices do.",
    sortOptions = false)
final class SimulateCommand extends Subcommand {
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

  @Override
  public Integer call() throws InterruptedException {
    Behaviour behaviour = behaviour();
    Ports.requireFree(
        Failure.argument("--host", host, Scalars::host),
        Failure.within("--port", port, 0, 65_535),
        "--port");
    Standalone.log();
    Simulator simulator = Simulator.demoPlant(Standalone.vertx(), host, port, behaviour).join();
    out().println("A simulated device is listening on " + host + ":" + simulator.port());
    Thread.currentThread().join();
    return 0;
  }

  private Behaviour behaviour() {
    return Failure.argument("--without", without, new Behaviour()::without)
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
