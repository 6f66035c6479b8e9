package io.mmsgateway.mms;

import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Spelling;
import io.mmsgateway.mms.association.Negotiated;
import io.mmsgateway.mms.association.Terms;
import io.mmsgateway.profile.process.ConformanceClasses;
import io.mmsgateway.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CatalogTest {
  private static final String BEGIN = "<!-- Generated from the code by CatalogTest. -->\n";
  private static final String END = "<!-- End of what is generated. -->";

  @Test
  void agreesWithTheTableOfServices() throws IOException {
    List<String> expected = new ArrayList<>();
    List<String> actual = new ArrayList<>();
    for (String[] row : table()) {
      Service service = Service.named(row[0]);
      if (!row[3].equals("-")) {
        assertThat(service.isAdditional() ? "a:" + service.tag() : "" + service.ordinal())
            .as(row[0])
            .isEqualTo(row[3]);
      }
      if (row[1].matches("confirmed|additional") && !row[2].equals("-")) {
        Catalog.Entry entry = Catalog.find(service);
        expected.add(String.join(" ", row[0], row[2], row[6], row[7]));
        actual.add(
            String.join(
                " ",
                row[0],
                "" + service.tag(),
                Spelling.of(entry.sentBy()),
                entry.changes() ? "changes" : "reads"));
      }
    }
    assertThat(actual).hasSameSizeAs(Catalog.entries()).isEqualTo(expected);
  }

  @Test
  void eachIsaClassNeedsExactlyTheServicesOfTheTable() throws IOException {
    for (String[] row : table()) {
      if (!row[3].equals("-")) {
        Set<Service> others = EnumSet.complementOf(EnumSet.of(Service.named(row[0])));
        assertThat(ConformanceClasses.metBy(new Negotiated(1000, 1, 1, 4, Terms.USUAL, others)))
            .as("without " + row[0])
            .isEqualTo(
                IntStream.rangeClosed(1, 6)
                    .filter(number -> !row[9].contains("" + number))
                    .boxed()
                    .toList());
      }
    }
  }

  @Test
  void theConformanceStatementIsCurrent() throws IOException {
    String document = Files.readString(Path.of("docs", "conformance.md"));
    String current =
        document.substring(0, document.indexOf(BEGIN) + BEGIN.length())
            + serviceTable()
            + document.substring(document.indexOf(END));
    Files.writeString(Path.of("target", "conformance.md"), current);
    assertThat(document.equals(current))
        .as("docs/conformance.md is current; if not, copy target/conformance.md over it")
        .isTrue();
  }

  private static String serviceTable() {
    StringBuilder table =
        new StringBuilder(
            "\n| Service | Tag | Gateway | Simulator | Needs | Changes the device |\n|---|---|---|---|---|---|\n");
    for (Catalog.Entry entry : Catalog.entries()) {
      Needs needs = entry.declaration().getAnnotation(Needs.class);
      List<String> required =
          new ArrayList<>(
              needs == null
                  ? List.of()
                  : Arrays.stream(needs.value()).map(BuildingBlock::toString).toList());
      if (entry.service().since() > 0) {
        required.add("version " + entry.service().since());
      }
      String roles =
          switch (entry.sentBy()) {
            case CLIENT -> "requests | responds";
            case SERVER -> "responds | requests";
            case BOTH -> "both | both";
          };
      table.append(
          "| `%s` | %s%d | %s | %s | %s |\n"
              .formatted(
                  entry.service(),
                  entry.service().isAdditional() ? "78, " : "",
                  entry.service().tag(),
                  roles,
                  String.join(", ", required),
                  entry.changes() ? "yes" : ""));
    }
    return table + "\n";
  }

  private static List<String[]> table() throws IOException {
    return Files.readAllLines(Outside.shared("standards/services.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .toList();
  }
}
