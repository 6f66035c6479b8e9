package io.mmsgateway.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.mmsgateway.ber.BerException;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Leaves;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.pdu.Pdu;
import io.mmsgateway.mms.pdu.PduCodec;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "decode",
    description = "Read MMS PDUs in hex, one a line, and print each as a line of JSON.")
final class DecodeCommand extends Subcommand {
  private static final int MAX_LINE = 32 << 20;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "Standard input if left out, or -.")
  private String file = "-";

  @Override
  public Integer call() {
    boolean allRead = true;
    try (InputStream in =
        new BufferedInputStream(
            file.equals("-") ? System.in : Files.newInputStream(Path.of(file)))) {
      int number = 0;
      for (String line = nextLine(in); line != null; line = nextLine(in)) {
        number++;
        if (!line.isBlank() && !line.strip().startsWith("#")) {
          JsonNode json = decode(line, number);
          allRead &= !json.has("error");
          out().println(Json.text(json));
        }
      }
    } catch (IOException | InvalidPathException e) {
      throw new Failure(
          Main.MISUSED,
          file
              + ": "
              + (e instanceof NoSuchFileException
                  ? "no such file"
                  : "cannot be read: " + e.getMessage()));
    }
    return allRead ? 0 : Main.FAILED;
  }

  private static JsonNode decode(String line, int number) {
    String fault;
    try {
      if (line.length() > MAX_LINE) {
        throw new ValueException("the line is longer than " + MAX_LINE + " characters");
      }
      Octets octets =
          Leaves.OCTETS.fromJson(TextNode.valueOf(line.replaceAll("0[xX]|[\\s:,]", "")));
      return Syntaxes.of(Pdu.class).toJson(PduCodec.DEFAULT.decode(octets.toBuffer()));
    } catch (BerException | ValueException e) {
      fault = e.getMessage();
    }
    return Json.object().put("error", fault).put("line", number);
  }

  /** Hex is ASCII, so dropping zero octets and marks reads UTF-8 and UTF-16 alike. */
  private static @Nullable String nextLine(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int octet = in.read(); octet != '\n'; octet = in.read()) {
      if (octet < 0) {
        return line.isEmpty() ? null : line.toString();
      }
      boolean mark =
          line.isEmpty() && (octet >= 0xfe || octet == 0xef || octet == 0xbb || octet == 0xbf);
      if (octet != 0 && !mark && line.length() <= MAX_LINE) {
        line.append((char) octet);
      }
    }
    return line.toString();
  }
}
