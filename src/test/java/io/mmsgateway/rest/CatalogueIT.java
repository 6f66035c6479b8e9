package io.mmsgateway.rest;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.mms.Catalog;
import io.mmsgateway.mms.SentBy;
import io.mmsgateway.mms.Service;
import io.mmsgateway.simulator.Behaviour;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.FaultProxy;
import io.mmsgateway.testing.Http;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.RunningGateway;
import io.mmsgateway.testing.Tables;
import io.mmsgateway.testing.Tshark;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Walks the whole catalogue from REST to the simulator and back, and has Wireshark judge what
 * passed.
 */
class CatalogueIT {
  private static final List<List<String>> CASES = Tables.read(CatalogueIT.class, "catalogue.txt");
  private static final Pattern HANDLE =
      Pattern.compile(
          "'(?:ulsmID|frsmID)':(-?\\d+)|'timeOfLastTransitionToActive':\\{'timeOfDay':('[^']+')");

  private static final String UNKNOWN_FIELD =
      "BER Error: This field lies beyond the end of the known sequence definition.";

  @TempDir Path directory;

  @Test
  void everyServiceHasACaseAndEveryCaseWorks() throws IOException {
    assertThat(CASES.stream().map(row -> row.get(0)).distinct())
        .containsExactlyInAnyOrderElementsOf(
            Catalog.entries().stream().map(entry -> entry.service().toString()).toList());
    assertThat(CASES)
        .allSatisfy(
            row ->
                assertThat(row.get(1).equals("-"))
                    .as(row.get(0))
                    .isEqualTo(
                        Catalog.find(Service.named(row.get(0))).sentBy() == SentBy.Role.SERVER));
    walk(4, CASES);
    assertThat(directory.resolve("copy.bin")).hasContent("rye");
  }

  @Test
  void wiresharkFindsTheFieldsOfEveryServiceThatItKnows() throws IOException {
    List<List<String>> cases = CASES.stream().filter(row -> row.size() > 3).toList();
    assertThat(cases.stream().map(row -> Service.named(row.get(0)).ordinal()).distinct())
        .containsExactlyInAnyOrderElementsOf(
            IntStream.rangeClosed(0, Service.FILE_DIRECTORY.ordinal()).boxed().toList());
    Tshark tshark = new Tshark(directory, walk(1, cases));
    List<String> names =
        Stream.concat(
                Stream.of("confirmedServiceRequest", "confirmedServiceResponse"),
                cases.stream()
                    .flatMap(row -> Stream.of(row.get(3), row.get(4)))
                    .flatMap(cell -> expected(cell).keySet().stream()))
            .distinct()
            .toList();
    List<Map<String, String>> frames =
        tshark
            .fields("mms", names.stream().map(name -> "mms." + name).toArray(String[]::new))
            .stream()
            .map(line -> line.split("\\|", -1))
            .map(
                values ->
                    IntStream.range(0, names.size())
                        .filter(i -> !values[i].isEmpty())
                        .boxed()
                        .collect(Collectors.toMap(names::get, i -> values[i])))
            .toList();
    List<String> missing = new ArrayList<>();
    for (List<String> row : cases) {
      for (int side = 0; side < 2; side++) {
        Map<String, String> wanted = expected(row.get(3 + side));
        wanted.put(names.get(side), "" + Service.named(row.get(0)).tag());
        if (frames.stream().noneMatch(frame -> frame.entrySet().containsAll(wanted.entrySet()))) {
          String key = names.get(side);
          missing.add(
              row.get(0)
                  + " "
                  + wanted
                  + " among "
                  + frames.stream()
                      .filter(frame -> wanted.get(key).equals(frame.get(key)))
                      .toList());
        }
      }
    }
    assertThat(String.join("\n", missing)).isEmpty();
    // Wireshark's own grammar leaves the stored request out of an event action; vectors.txt has
    // those two.
    assertThat(
            tshark.fields(
                "_ws.malformed || _ws.expert.severity >= warning",
                "mms.confirmedServiceRequest",
                "mms.confirmedServiceResponse",
                "mms.unconfirmedService",
                "_ws.expert.message"))
        .containsExactly("53|||" + UNKNOWN_FIELD, "|55||" + UNKNOWN_FIELD);
  }

  private List<FaultProxy.Chunk> walk(int version, List<List<String>> cases) throws IOException {
    Files.writeString(directory.resolve("bread.bin"), "rye");
    Files.writeString(
        directory.resolve("cell.ndjson"),
        "{'beginDomainDef':{'domainName':'Tool','capabilities':[],'sharable':true,'loadData':{'nonCoded':'01'}}}\n{'endDomainDef':'Tool'}\n{'piDefinition':{'piName':'Cut','listOfDomains':['Tool']}}"
            .replace('\'', '"'));
    try (TestDevice device = new TestDevice(new Behaviour().version(version)).withDemoPlant();
        FaultProxy proxy = new FaultProxy(device.port());
        RunningGateway gateway =
            RunningGateway.start(
                directory,
                """
                mqtt: {embedded-port: %d}
                devices:
                  d:
                    host: 127.0.0.1
                    port: %d
                    writable: true
                    files:
                      serve: {Bread: bread.bin, BREAD.BIN: bread.bin, Cell: cell.ndjson}
                      accept: {COPY.BIN: copy.bin}
                """
                    .formatted(Outside.freePort(), proxy.port()))) {
      Http http = gateway.http();
      http.awaitState("d", "connected");
      String handle = "";
      for (List<String> row : cases) {
        if (!row.get(1).equals("-")) {
          Http.Reply reply = http.post("d/services/" + row.get(0), row.get(1).replace("$", handle));
          String answer = reply.text().replace('"', '\'');
          assertThat(reply.status()).as(row.get(0) + ": " + answer).isEqualTo(200);
          assertThat(answer).as(row.get(0)).contains(row.get(2));
          handle =
              HANDLE
                  .matcher(answer)
                  .results()
                  .map(found -> requireNonNullElse(found.group(1), found.group(2)))
                  .findFirst()
                  .orElse(handle);
        }
      }
      // The triggered event has run its action.
      Wait.until(
          () ->
              assertThat(
                      http.get("d/notifications?kind=event")
                          .ok()
                          .findPath("actionResult")
                          .at(
                              "/successOrFailure/success/confirmedServiceResponse/identify/modelName")
                          .asText())
                  .isEqualTo("Simulator"));
      return proxy.recorded();
    }
  }

  private static Map<String, String> expected(String cell) {
    Map<String, String> fields = new TreeMap<>();
    Arrays.stream(cell.split(" "))
        .filter(pair -> !pair.equals("-"))
        .forEach(
            pair ->
                fields.put(
                    pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1)));
    return fields;
  }
}
