package io.mmsgateway.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mmsgateway.mms.variable.VariablePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TagImportTest {
  private static final String EXPECTED =
      """
      devices:
        oven:
          host: 127.0.0.1
          port: 1102
          writable:
            - Oven/Setpoint
          polls:
            every-500ms-deadband-0.5:
              every: 500ms
              deadband: 0.5
              variables:
                - Oven/Temperature
            every-1s:
              every: 1s
              variables:
                - Oven/Setpoint
                - '@Own'
      """;

  @TempDir Path directory;

  static Stream<Arguments> sheets() {
    return Stream.of(
        Arguments.of(
            "UTF-8",
            "device,host,port,variable,every,deadband,writable\noven,127.0.0.1,1102,Oven/Temperature,500ms,0.5,no\noven,,,Oven/Setpoint,,,yes\noven,,,'@Own"),
        Arguments.of(
            "windows-1252",
            "Tags;;;\r\n\r\n VARIABLE ;Device;IP Address;Every (s);Dead band;Writable;Größe\r\nOven/Temperature;oven;127.0.0.1:1102;0,5;0,50;FALSCH;°C\r\n;;;\r\nOven/Setpoint;;;1;0;WAHR\r\n@Own;;;;;\r\n"),
        Arguments.of(
            "UTF-16LE",
            "\ufeffName\tAddress\tDevice\tHost\tScan_Rate_ms\tDeadband\tAccess\r\nT, top\tOven/Temperature\toven\t127.0.0.1:1102\t500\t.5\tR\r\nS\tOven/Setpoint\u00a0\toven\t\t1000\t\tR/W\r\n\t@Own\r\n"),
        Arguments.of(
            "UTF-8",
            "\ufeffsep=|\rdevice|host|domain|item|period|deadband|write\roven|127.0.0.1:1102|Oven|Temperature|00:00:00.5|5E-1|\r||Oven|\"Setpoint\"|1 sec||x\r|||@Own"));
  }

  @ParameterizedTest
  @MethodSource("sheets")
  void everyWayOfSavingGivesTheSame(String charset, String text) throws IOException {
    assertThat(TagImport.of(file(text.getBytes(charset)), null, null).toYaml()).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a,b~1,2                               | :1: no header row
      variable                              | no row of a variable
      tag,every~~A,500                      | :3: every: give the unit
      tag,deadband~A,0,5                    | :2: the row has more cells
      tag;deadband~A;1,500                  | :2: deadband: this may have a decimal mark or a thousands
      tag,writable~A,maybe                  | :2: writable: expected yes or no
      tag,writable~A,yes~A,no               | :3: writable: is false here
      tag,writable~Oven/*,yes               | :2: variable: a name is
      tag,host~A,127.0.0.1~B,127.0.0.2      | :3: host: is 127.0.0.2 here
      tag,note~A,"open~B,x                  | :2: a quote is not closed
      tag,Tag~A,B                           | :1: two columns
          tag,Deadband (%)~A,2                  | :1: a deadband is an absolute amount
          domain,tag~Oven,A~,B                  | :3: variable: its domain is empty
          device,address,tag~d,127.0.0.1,A      | :2: variable: this is a number or an address
          tag,Interval (cycles)~A,5             | :2: every: expected a time
      """)
  void aFaultNamesItsRowAndCause(String text, String message) throws IOException {
    Path file = file(text.replace('~', '\n').getBytes(UTF_8));
    assertThatThrownBy(() -> TagImport.of(file, null, null))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aNameCanBeSpreadOverColumns() throws IOException {
    assertThat(
            TagImport.of(
                    file(
                        "No,Logical Device,LN,Name,FC,Interval (min),Access\n#1,LD0,MMXU1,TotW,mx,5,Read Only\n# a note"
                            .getBytes(UTF_8)),
                    null,
                    null)
                .toYaml())
        .endsWith("every: 300s\n        variables:\n          - LD0/MMXU1.TotW[MX]\n")
        .doesNotContain("writable");
  }

  @Test
  void anExportImportsToTheSame() throws IOException {
    String csv =
        TagList.of(
            GatewayConfig.parse(EXPECTED, "f", Map.of()).devices().get(0),
            List.of(VariablePath.parse("Oven/Setpoint")));
    assertThat(TagImport.of(file(csv.getBytes(UTF_8)), null, null).toYaml()).isEqualTo(EXPECTED);
  }

  private Path file(byte[] octets) throws IOException {
    return Files.write(directory.resolve("tags.csv"), octets);
  }
}
