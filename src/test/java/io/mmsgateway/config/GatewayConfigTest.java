package io.mmsgateway.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.mmsgateway.mms.association.Dialer;
import io.mmsgateway.osi.Authentication;
import io.mmsgateway.osi.Calling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GatewayConfigTest {
  private static final String SAMPLE =
      """
      # Küche
      instance: édge
      devices:
        oven-1:
          host: 127.0.0.1
          remote: {tsel: 0001, psel: 00000010, ap-title: "1,1,1,999,1"}
          password: ${PASSWORD}
          writable: [Oven/Setpoint, "Recipe/*"]
          polls:
            climate: {every: 1.5s, variables: [Oven/Temperature], deadband: 0.5}
      """;

  @TempDir Path directory;

  @Test
  void onlyTheHostIsRequired() {
    GatewayConfig config = parse("devices: {a: {host: relay}}");
    DeviceConfig device = config.devices().get(0);
    assertThat(config.http()).isEqualTo(new GatewayConfig.Http("127.0.0.1", 8080));
    assertThat(config.mqtt())
        .extracting(MqttConfig::url, MqttConfig::embeddedPort, MqttConfig::topicPrefix)
        .containsExactly(null, 1883, "mms");
    assertThat(config.outboxMaxSize()).isEqualTo(1L << 30);
    assertThat(device.dialer())
        .extracting(Dialer::port, Dialer::timeout, Dialer::calling)
        .containsExactly(102, Duration.ofSeconds(5), Calling.DEFAULT);
    assertThat(device.pool()).isEqualTo(new DeviceConfig.PoolSize(1, 2, 1000, 4));
    assertThat(device.writable().allowsNothing()).isTrue();
  }

  @Test
  void valuesStayAsTyped() {
    DeviceConfig device = parse(SAMPLE).devices().get(0);
    Calling calling = device.dialer().calling();
    assertThat(
            List.of(calling.remote().tsel(), calling.remote().psel(), calling.remote().apTitle()))
        .map(Object::toString)
        .containsExactly("0001", "00000010", "1.1.1.999.1");
    assertThat(calling.authentication()).isEqualTo(Authentication.Password.of(" 007: #x "));
    assertThat(device.toString()).doesNotContain("007");
    assertThat(device.polls().get(0).every()).hasMillis(1500);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "windows-1252,false"
  })
  void aFileSavedOnWindowsReadsTheSame(String charset, boolean marked) throws IOException {
    Path file =
        Files.write(
            directory.resolve("a.yaml"),
            ((marked ? "\ufeff" : "") + SAMPLE.replace("\n", "\r\n")).getBytes(charset));
    assertThat(GatewayConfig.read(file, Map.of("PASSWORD", " 007: #x "))).isEqualTo(parse(SAMPLE));
  }

  @Test
  void everyFaultIsListedWithItsLine() {
    assertThat(
            faults(
                """
                htpp: {port: 1}
                devices:
                  a:
                    port: 70000
                    timeout: 5
                    remote: {tsel: 001}
                    password: ${UNSET}
                    pool: {min: 3, max: 2}
                    polls:
                      p:
                        variables:
                          - Oven/A
                          - Oven/A
                          - Oven/B[x]
                    port: 102
                  _b: {host: "relay:102", writeable: true}
                """))
        .satisfiesExactly(
            fault -> assertThat(fault).isEqualTo("f:1: htpp: unknown key; did you mean http?"),
            fault -> assertThat(fault).isEqualTo("f:3: devices.a.host: is required"),
            fault ->
                assertThat(fault)
                    .startsWith("f:4: devices.a.port: expected a whole number from 1 to 65535"),
            fault ->
                assertThat(fault).startsWith("f:5: devices.a.timeout:").contains("with its unit"),
            fault -> assertThat(fault).startsWith("f:6: devices.a.remote.tsel:").contains("pairs"),
            fault -> assertThat(fault).startsWith("f:7:").contains("UNSET is not set"),
            fault -> assertThat(fault).startsWith("f:8: devices.a.pool.max: must be at least min"),
            fault -> assertThat(fault).startsWith("f:13:").contains("listed twice"),
            fault -> assertThat(fault).startsWith("f:14:").contains("Oven/B[x]"),
            fault -> assertThat(fault).startsWith("f:15:").contains("first is on line 4"),
            fault -> assertThat(fault).startsWith("f:16: devices._b: a device's name"),
            fault -> assertThat(fault).startsWith("f:16: devices._b.host:"),
            fault -> assertThat(fault).endsWith("did you mean writable?"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      devices: [a] | key: value
      just text | key: value
          devices: {a: {host: h, writable: [false]}} | without the brackets
          devices: {a: {host: h, files: {serve: {A: nowhere.bin}}}} | no such file
          devices: {a: {host: h, privilege-classification: 1}} | needs a user
          mqtt: {topic-prefix: werk🏭} | U+D800
          `` | is empty
          a:\u00a0b: c: d | no-break space
      devices: {a: {host: h, events: [A[1]]}} | put quotes
      http: {host: 0.0.0.0} | auth: none
      auth: {api-keys: []} | nobody could call
      devices: {a: {host: h, tls: {ca: nowhere.pem}}} | no such file
      devices: {a: {host: h, enabled: maybe}} | true or false
      devices: {a: {host: h, charset: UTF-16}} | extend ASCII
      devices: {a: {host: h, reports: [LD0/LLN0.x]}} | control block
      devices: {a: {host: h, polls: {p: {variables: []}}}} | at least one
      devices: {a: &a {host: h, <<: *a}} | merges go more than
      mqtt: {url: "http://h"} | tcp, ssl, ws or wss
      mqtt: {topic-prefix: "a/#"} | no /, + or #
      outbox: {max-size: 100} | with its unit
      """)
  void aFaultNamesItsCause(String yaml, String cause) {
    assertThat(faults(yaml)).singleElement().asString().startsWith("f:1: ").contains(cause);
  }

  @Test
  void devicesCanShareSettingsAndADisabledOneNeedsNoHost() {
    List<DeviceConfig> devices =
        parse(
                "devices:\n  a: &base {enabled: false, port: 1102}\n  b: {<<: *base, enabled: true, host: h}")
            .devices();
    assertThat(devices.stream().map(device -> device.enabled() + " " + device.dialer().port()))
        .containsExactly("false 1102", "true 1102");
  }

  @ParameterizedTest
  @CsvSource({
    "Oven/Setpoint,Oven/Setpoint,true",
    "Oven/Setpoint,Oven/Setpoint2,false",
    "Oven/Setpoint,Oven/Setpoint$x,false",
    "Oven/Setpoint,oven/setpoint,false",
    "Oven/Zones,Oven/Zones[1].a,true",
    "Oven/Zones[1],Oven/Zones,false",
    "Oven/Curve[0..4],Oven/Curve[2],true",
    "Oven/Curve[0..4],Oven/Curve[3..4],true",
    "Oven/Curve[0..4],Oven/Curve[4..5],false",
    "Oven/Zones[1],Oven/Zones[1..2],false",
    "Oven/Zones[*].a,Oven/Zones[3].a,true",
    "Oven/Zones[*].a,Oven/Zones[3],false",
    "Recipe/*,Recipe/Name,true",
    "Recipe/*,Recipes/Name,false",
    "LD/LN.Do.setVal[SP],LD/LN$SP$Do$setVal,true",
    "LD/LN$SP$Do,LD/LN.Do.setVal[SP],true",
    "LD/LN$SP$Do,LD/LN.SP.Do.setVal,true",
    "LD/LN$SP$Do$setVal,LD/LN.Do[SP],false",
    "LD/*[SP],LD/LN$SP$Do,true",
    "LD/*[SP],LD/LN$CO$Do,false",
  })
  void writableGoesByTheVariableAndNotItsSpelling(
      String pattern, String variable, boolean allowed) {
    Writable writable =
        parse("devices: {a: {host: h, writable: ['" + pattern + "']}}").devices().get(0).writable();
    assertThat(writable.allows(Variable.parse(variable).path())).isEqualTo(allowed);
  }

  private static GatewayConfig parse(String yaml) {
    return GatewayConfig.parse(yaml, "f", Map.of("PASSWORD", " 007: #x "));
  }

  private static List<String> faults(String yaml) {
    return catchThrowableOfType(ConfigException.class, () -> parse(yaml)).faults();
  }
}
