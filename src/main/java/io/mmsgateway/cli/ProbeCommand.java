package io.mmsgateway.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.mmsgateway.ber.TextCoding;
import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.config.DeviceTls;
import io.mmsgateway.config.Scalars;
import io.mmsgateway.mms.association.Association;
import io.mmsgateway.mms.association.Dialer;
import io.mmsgateway.mms.association.Negotiated;
import io.mmsgateway.mms.association.Terms;
import io.mmsgateway.mms.vmd.Identify;
import io.mmsgateway.osi.Authentication;
import io.mmsgateway.osi.Calling;
import io.mmsgateway.osi.OsiAddress;
import io.mmsgateway.osi.OsiException;
import io.mmsgateway.profile.process.ConformanceClasses;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetClient;
import java.time.Duration;
import java.util.Collection;
import java.util.EnumSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "probe",
    description = "Associate with a device and print what it is, or which layer refused.",
    sortOptions = false)
final class ProbeCommand extends Subcommand {
  private static final Pattern HOST_AND_PORT = Pattern.compile("([^:]*|\\[.*]):([^:]*)");

  @Parameters(
      paramLabel = "HOST[:PORT]",
      description = "The device; the port is 102 if left out, or 3782 under TLS.")
  private String target = "";

  @Option(
      names = "--password",
      paramLabel = "TEXT",
      defaultValue = "${env:MMS_PASSWORD}",
      description = "The ACSE password (default: the environment's MMS_PASSWORD).")
  private @Nullable String password;

  @Option(
      names = "--tsel",
      paramLabel = "HEX",
      description = "The remote transport selector, or none (default: ${DEFAULT-VALUE}).")
  private String tsel = OsiAddress.DEFAULT_REMOTE.tsel().toString();

  @Option(
      names = "--ssel",
      paramLabel = "HEX",
      description = "The remote session selector, or none (default: ${DEFAULT-VALUE}).")
  private String ssel = OsiAddress.DEFAULT_REMOTE.ssel().toString();

  @Option(
      names = "--psel",
      paramLabel = "HEX",
      description = "The remote presentation selector, or none (default: ${DEFAULT-VALUE}).")
  private String psel = OsiAddress.DEFAULT_REMOTE.psel().toString();

  @Option(
      names = "--ap-title",
      paramLabel = "OID",
      description = "The remote AP title, or none (default: ${DEFAULT-VALUE}).")
  private String apTitle = String.valueOf(OsiAddress.DEFAULT_REMOTE.apTitle());

  @Option(
      names = "--ae-qualifier",
      paramLabel = "N",
      description = "The remote AE qualifier (default: ${DEFAULT-VALUE}).")
  private int aeQualifier = requireNonNull(OsiAddress.DEFAULT_REMOTE.aeQualifier());

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      description = "For each step (default: ${DEFAULT-VALUE}).")
  private String timeout = "5s";

  @Mixin private TlsOptions tlsFiles = new TlsOptions();

  @Option(
      names = "--tls-verify",
      paramLabel = "HOW",
      description =
          "Speak TLS, and check the device's certificate so far: full (the default), ca or none.")
  private @Nullable String verify;

  @Option(
      names = "--tls-server-name",
      paramLabel = "NAME",
      description = "The name in that certificate, if it is not the host.")
  private @Nullable String serverName;

  @Override
  public Integer call() {
    Dialer dialer = dialer();
    Vertx vertx = Standalone.vertx();
    CompletableFuture<String> report = new CompletableFuture<>();
    NetClient client = vertx.createNetClient();
    vertx.runOnContext(
        unused ->
            dialer
                .dial(vertx, client, new Association.Listener() {})
                .compose(
                    association ->
                        describe(association, dialer.timeout())
                            .eventually(() -> association.close()))
                .onSuccess(report::complete)
                .onFailure(report::completeExceptionally));
    try {
      out().println(report.join());
      return 0;
    } catch (CompletionException e) {
      if (e.getCause() instanceof OsiException refusal) {
        throw new Failure(
            Main.FAILED,
            "No association with "
                + dialer.host()
                + ":"
                + dialer.port()
                + ". "
                + printable(refusal.getMessage())
                + "\nWhat to try: "
                + refusal.layer().advice());
      }
      throw e;
    } finally {
      client.close();
      vertx.close();
    }
  }

  private static Future<String> describe(Association association, Duration timeout) {
    Negotiated terms = association.negotiated();
    String limits =
        """
        Version:         %d
        PDU size:        %d
        Window:          %d
        Nesting:         %d
        Building blocks: %s
        ISA classes:     %s
        Services:        %s"""
            .formatted(
                terms.version(),
                terms.pduSize(),
                terms.window(),
                terms.nesting(),
                listed(terms.blocks()),
                listed(ConformanceClasses.metBy(terms)),
                listed(terms.services()));
    return association
        .request(new Identify.Request(), timeout)
        .map(
            identity ->
                "Vendor:          %s\nModel:           %s\nRevision:        %s\n"
                    .formatted(
                        printable(identity.vendorName()),
                        printable(identity.modelName()),
                        printable(identity.revision())))
        .otherwise(
            failure ->
                "Identity:        unknown; "
                    + printable(String.valueOf(failure.getMessage()))
                    + "\n")
        .map(identity -> identity + limits);
  }

  private Dialer dialer() {
    Matcher parts = HOST_AND_PORT.matcher(target);
    boolean hasPort = parts.matches();
    boolean titled = !apTitle.equalsIgnoreCase("none");
    OsiAddress remote =
        new OsiAddress(
            Failure.argument("--tsel", tsel, Scalars::selector),
            Failure.argument("--ssel", ssel, Scalars::selector),
            Failure.argument("--psel", psel, Scalars::selector),
            titled ? Failure.argument("--ap-title", apTitle, Scalars::objectIdentifier) : null,
            titled ? aeQualifier : null);

    DeviceTls tls =
        !tlsFiles.isGiven() && verify == null && serverName == null
            ? null
            : new DeviceTls(
                tlsFiles.read(),
                Failure.argument(
                    "--tls-verify",
                    requireNonNullElse(verify, "full"),
                    text -> Scalars.oneOf(text, EnumSet.allOf(DeviceTls.Verify.class))),
                serverName == null
                    ? null
                    : Failure.argument("--tls-server-name", serverName, Scalars::host));
    return new Dialer(
        Failure.argument("HOST", hasPort ? parts.group(1) : target, Scalars::host),
        hasPort
            ? Failure.argument("PORT", parts.group(2), text -> Scalars.integer(text, 1, 65_535))
            : tls == null ? DeviceConfig.DEFAULT_PORT : DeviceTls.PORT,
        Calling.DEFAULT.to(
            remote,
            password == null
                ? null
                : Authentication.Password.of(
                    Failure.argument("--password", password, Scalars::password))),
        Terms.client(Terms.DEFAULT_PDU_SIZE, Terms.DEFAULT_WINDOW, Terms.DEFAULT_NESTING),
        false,
        TextCoding.DEFAULT,
        Failure.argument("--timeout", timeout, Scalars::duration),
        tls);
  }

  private static String listed(Collection<?> names) {
    return names.stream().map(Object::toString).collect(joining(", "));
  }

  /** A device's text must not steer the terminal. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}
