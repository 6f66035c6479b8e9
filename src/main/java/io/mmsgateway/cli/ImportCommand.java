package io.mmsgateway.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.config.Draft;
import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.config.SclImport;
import io.mmsgateway.config.TagImport;
import io.mmsgateway.profile.iec61850.scl.Scl;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description =
        "Print a ready configuration from an SCL file (ICD, CID, IID, SCD) or a CSV tag list.")
final class ImportCommand extends Subcommand {
  private static final int HEAD_OCTETS = 4096;

  @Parameters(paramLabel = "FILE", description = "Its content tells which kind it is.")
  private Path file = Path.of("");

  @Option(names = "--ied", paramLabel = "NAME", description = "Only this IED or device.")
  private @Nullable String ied;

  @Option(
      names = "--host",
      paramLabel = "HOST[:PORT]",
      description = "In place of every address in the file.")
  private @Nullable String host;

  @Override
  public Integer call() {
    DeviceConfig.Address address =
        host == null
            ? null
            : Failure.argument("--host", host, text -> DeviceConfig.Address.parse(text, 0));
    String head = InputFile.read(file, in -> new String(in.readNBytes(HEAD_OCTETS), ISO_8859_1));
    if (head.startsWith("PK\3\4") || head.startsWith("\u00d0\u00cf")) {
      throw new Failure(
          Main.MISUSED,
          file + " is a workbook or an archive; save the sheet as CSV, or unpack the SCL file");
    }
    boolean xml = head.replaceAll("[\\x00-\\x20\\xef\\xbb\\xbf\\xfe\\xff]", "").startsWith("<");
    Draft draft =
        xml
            ? SclImport.of(
                InputFile.read(file, in -> Scl.outline(in, file.toString())), ied, address)
            : TagImport.of(file, ied, address);
    String yaml = draft.toYaml();
    // What is printed has passed check.
    GatewayConfig.parse(yaml, "the configuration from " + file, Map.of());
    draft.warnings().forEach(warning -> err().println("Warning: " + warning));
    if (address != null && draft.size() > 1) {
      err()
          .println(
              "Warning: all "
                  + draft.size()
                  + " devices have the address of --host; --ied picks one");
    }
    out().print(yaml);
    return out().checkError() ? Main.FAILED : 0;
  }
}
