package io.mmsgateway.device;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.Catalog;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.osi.OsiAddress;
import io.mmsgateway.simulator.Behaviour;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How real devices treat an association. Odd encodings are in {@code ScriptedPeerTest}. */
class AssociationHabitsTest {
  @Test
  void segmentsByTheConfirmedSizeBothWays() throws IOException {
    String large = "'" + "5a".repeat(40_000) + "'";
    try (TestDevice device =
            new TestDevice(new Behaviour().tpduSize(1024))
                .add("Blob", new TypeDescription.OctetString(-50_000), "''");
        Rig rig = Rig.connected(device, "writable: true")) {
      assertThat(rig.write("Blob", large)).containsExactly("written");
      assertThat(rig.read("Blob")).isEqualTo(large);
      assertThat(rig.proxy.sent(false).split("0300040402f000", -1))
          .as("full segments of the answer")
          .hasSizeGreaterThan(33);
      assertThat(rig.proxy.connections()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @CsvSource({"1,5,1", "10,2,2"})
  void obeysTheWindowAndLetsTheUserLowerIt(int granted, int configured, int expected)
      throws IOException {
    try (TestDevice device =
            new TestDevice(new Behaviour().window(granted)).add("V", Values.INT, "0");
        Rig rig =
            Rig.connected(device, "window: " + configured, "pool: {max: 1}", "writable: true")) {
      rig.write("V", "0");
      rig.proxy.holdAnswers();
      List<CompletableFuture<List<Written>>> writes =
          IntStream.rangeClosed(1, 6).mapToObj(i -> rig.writing("V", "" + i)).toList();
      rig.awaitPool("waiting", 6 - expected);
      rig.awaitPool("inFlight", expected);
      rig.proxy.releaseAnswers();
      assertThat(writes)
          .allSatisfy(write -> assertThat(Wait.result(write).get(0).error()).isNull());
      assertThat(device.get("V")).isEqualTo("6");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      remote: {tsel: 0002} | transport | address unknown
      remote: {ssel: 0002} | session | selector unknown
      remote: {psel: 00000002} | presentation | address unknown
      remote: {ap-title: 1.1.2} | ACSE | called AP title not recognized
      remote: {ae-qualifier: 13} | ACSE | called AE qualifier not recognized
      application-context: 1.2.3; password: right | ACSE | context name not supported
      password: wrong | ACSE | authentication failure
      timeout: 5s | ACSE | authentication required
      password: right | MMS | capability-unavailable
      """)
  void namesTheLayerThatRefused(String setting, String layer, String reason) throws IOException {
    try (TestDevice device =
            new TestDevice(
                new Behaviour()
                    .address(OsiAddress.DEFAULT_REMOTE)
                    .password("right")
                    .maxAssociations(0));
        Rig rig = new Rig(device.port(), setting.split("; "))) {
      JsonNode error = rig.awaitState("disconnected").get("error");
      assertThat(error.get("layer").asText()).isEqualTo(layer);
      assertThat(error.get("detail").asText()).contains(reason);
      assertThat(Wait.failure(rig.reading("V")))
          .hasMessageContaining(reason)
          .extracting("kind")
          .isEqualTo(MmsException.Kind.NOT_CONNECTED);
    }
  }

  @Test
  void everyPartOfTheAddressCanBeSetOrLeftOut() throws IOException {
    OsiAddress bare =
        new OsiAddress(Octets.ofHex("abcd"), Octets.EMPTY, Octets.ofHex("07"), null, null);
    try (TestDevice device = new TestDevice(new Behaviour().address(bare).password("pässword"));
        Rig rig =
            Rig.connected(
                device,
                "remote: {tsel: AB CD, ssel: none, psel: 07, ap-title: none}",
                "password: pässword",
                "source-reference: 258",
                "application-context: 1.0.9506.2.5")) {
      assertThat(rig.proxy.sent(true))
          .startsWith("0300001611e000000102")
          .contains("a107060528ca220205")
          .doesNotContain("2901876701");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'',status",
    "status,identify",
    "status identify,getNameList",
    "status identify getNameList,read"
  })
  void aHeartbeatWithAnOfferedServiceKeepsTheAssociation(String withheld, String service)
      throws IOException {
    Behaviour behaviour =
        new Behaviour()
            .dropIdle(Duration.ofSeconds(1))
            .without(withheld.isEmpty() ? List.of() : List.of(withheld.split(" ")));
    try (TestDevice device = new TestDevice(behaviour);
        Rig rig = Rig.connected(device, "heartbeat: 60ms")) {
      Wait.until(
          () ->
              assertThat(
                      device.requests(ConfirmedRequest.class).stream()
                          .filter(
                              request -> Catalog.of(request).service().toString().equals(service)))
                  .hasSizeGreaterThan(20));
      assertThat(rig.proxy.connections()).isEqualTo(1);
    }
  }

  @Test
  void concludesBeforeClosing() throws IOException {
    try (TestDevice device = new TestDevice();
        Rig rig = Rig.connected(device)) {
      rig.devices.close();
      assertThat(rig.proxy.sent(true)).contains("a0028b00").endsWith("6203800100");
      Wait.until(() -> assertThat(device.associations()).isZero());
    }
  }

  @Test
  void backsOffWithJitterUpToALimit() {
    Backoff backoff = new Backoff(Duration.ofSeconds(1), Duration.ofSeconds(4));
    assertThat(backoff.nextMillis()).isBetween(500L, 1000L);
    assertThat(backoff.nextMillis()).isBetween(1000L, 2000L);
    assertThat(LongStream.generate(backoff::nextMillis).limit(50).distinct())
        .hasSizeGreaterThan(10)
        .allSatisfy(pause -> assertThat(pause).isBetween(2000L, 4000L));
    backoff.reset();
    assertThat(backoff.nextMillis()).isBetween(500L, 1000L);
  }

  @Test
  void acceptsWhatIec61850AddsToMms() throws IOException {
    String name = "D".repeat(64) + "/" + "V".repeat(64);
    String value = "{'n':4294967295,'t':'2026-01-02T03:04:05.678Z'}";
    try (TestDevice device =
            new TestDevice()
                .add(
                    name,
                    Values.structure(
                        "n", new TypeDescription.Unsigned(32), "t", new TypeDescription.Utc()),
                    value);
        Rig rig = Rig.connected(device)) {
      assertThat(rig.read(name)).isEqualTo(value);
      assertThat(rig.proxy.sent(false)).contains("a1029100").contains("860500ffffffff9108");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ISO-8859-1,,Größe,Größe",
    "UTF-8,,温度,温度",
    "GBK,GBK,温度,温度",
    "GBK,,温度,ÎÂ¶È",
    "UTF-8,ISO-8859-1,é,Ã©",
    "ISO-8859-1,UTF-8,é,\ufffd"
  })
  void visibleStringsNeverFailAndTheCharsetDecides(
      String actual, String configured, String text, String shown) throws IOException {
    try (TestDevice device =
            new TestDevice(new Behaviour().charset(Charset.forName(actual)))
                .add("V", new TypeDescription.VisibleString(-20), new Data.VisibleString(text));
        Rig rig = Rig.connected(device, "charset: " + requireNonNullElse(configured, ""))) {
      assertThat(rig.read("V")).isEqualTo("'" + shown + "'");
    }
  }
}
