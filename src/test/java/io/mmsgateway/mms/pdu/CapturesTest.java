package io.mmsgateway.mms.pdu;

import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** PDUs that other stacks and real devices have sent. */
class CapturesTest {
  @Test
  void everyPduDecodesAndEncodesToAnEqualValue() throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(Outside.shared("field-data/captures"))) {
      for (Path file : files.filter(name -> name.toString().endsWith(".mms")).toList()) {
        lines.addAll(Files.readAllLines(file));
      }
    }
    assertThat(lines)
        .hasSizeGreaterThan(2000)
        .allSatisfy(
            line -> {
              Pdu pdu = PduCodec.DEFAULT.decode(Octets.ofHex(line.strip()).toBuffer());
              assertThat(PduCodec.DEFAULT.decode(PduCodec.DEFAULT.encode(pdu))).isEqualTo(pdu);
              assertThat(Syntaxes.of(Pdu.class).toJson(pdu)).hasSize(1);
            });
  }
}
