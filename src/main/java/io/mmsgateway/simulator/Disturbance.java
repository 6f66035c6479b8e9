package io.mmsgateway.simulator;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.file.FileName;
import java.util.List;
import java.util.stream.IntStream;

/** A COMTRADE record of a fault current, in the files of a simulated relay. */
final class Disturbance {
  private static final int SAMPLES = 200;
  private static final int SAMPLES_TO_A_CYCLE = 20;

  private Disturbance() {}

  static void record(Vmd vmd) {
    add(
        vmd,
        "cfg",
        List.of(
            "Simulator,1,1999",
            "1,1A,0D",
            "1,IL1,A,,A,1,0,0,-32767,32767,1,1,P",
            "50",
            "1",
            "1000," + SAMPLES,
            "01/01/2026,00:00:00.000000",
            "01/01/2026,00:00:00.100000",
            "ASCII",
            "1"));
    add(
        vmd,
        "dat",
        IntStream.range(0, SAMPLES)
            .mapToObj(
                i ->
                    (i + 1)
                        + ","
                        + i * 1000
                        + ","
                        + Math.round(
                            (i < SAMPLES / 2 ? 400 : 4000)
                                * Math.sin(2 * Math.PI * i / SAMPLES_TO_A_CYCLE)))
            .toList());
  }

  private static void add(Vmd vmd, String extension, List<String> lines) {
    Content content = new Content();
    content.append(Octets.of((String.join("\r\n", lines) + "\r\n").getBytes(US_ASCII)));
    vmd.files.create(FileName.of("/COMTRADE/fault-0001." + extension), content);
  }
}
