package io.mmsgateway.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mmsgateway.profile.iec61850.scl.Scl;
import io.mmsgateway.profile.iec61850.scl.SclException;
import io.mmsgateway.testing.FaultProxy;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SclImportTest {
  private static final String FILE =
      """
      <?xml version="1.0" encoding="%s"?>
      <s:SCL xmlns:s="urn:not-the-standard">
        <s:Private><s:IED name="Hidden"/><![CDATA[<s:IED name="Text"/>]]></s:Private>
        <x:IED name="Foreign"/>
        <s:Communication><s:SubNetwork>
          <s:ConnectedAP iedName="A" apName="G1"><s:Address><s:P type="IP">127.0.0.9</s:P></s:Address></s:ConnectedAP>
          <s:ConnectedAP iedName="A" apName="S1"><s:Address>
            <s:P type="IP"> 127.000.000.010 </s:P><s:P type="MMS-Port">10102</s:P>
            <s:P type="OSI-TSEL">00 01</s:P><s:P type="OSI-SSEL">1</s:P><s:P type="OSI-PSEL">oops</s:P>
            <s:P type="OSI-AP-Title">"1, 3, 9999,23"</s:P><s:P type="OSI-AE-Qualifier">23</s:P>
          </s:Address></s:ConnectedAP>
          <s:ConnectedAP iedName="B 1" apName="S1"><s:Address><s:P type="IP">0.0.0.0</s:P><s:P type="OSI-AP-Title">x</s:P></s:Address></s:ConnectedAP>
        </s:SubNetwork></s:Communication>
        <s:IED name="A" desc="保护\1">
          <s:AccessPoint name="G1"/>
          <s:AccessPoint name="S1"><s:Server>
            <s:LDevice inst="LD0"><s:LN0>
              <s:DataSet name="ds$1"/>
              <s:ReportControl name="u" datSet="ds$1"/>
              <s:ReportControl name="b" datSet="LLN0$ds$1" buffered="1"/>
              <s:ReportControl name="spare"/>
              <s:ReportControl name="lost" datSet="gone"/>
            </s:LN0></s:LDevice>
            <s:LDevice inst="X" ldName="Own"><s:LN prefix="P" lnClass="MMXU" inst="1">
              <s:DataSet name="m"/><s:ReportControl name="r" datSet="m"><s:RptEnabled max="2"><s:ClientLN/></s:RptEnabled></s:ReportControl>
            </s:LN></s:LDevice>
          </s:Server></s:AccessPoint>
        </s:IED>
        <s:IED name="B 1"><s:AccessPoint name="S1"><s:Server/></s:AccessPoint></s:IED>
      </s:SCL>
      """;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,UTF-8,''",
    "UTF-8,UTF-8,\ufeff",
    "GB2312,GBK,''",
    "UTF-8,GBK,''",
    "utf-8,UTF-16LE,\ufeff",
    "UTF-16,UTF-16BE,''",
    "UTF-16,UTF-8,' '",
    "ANSI,ISO-8859-1,''"
  })
  void oddFilesAreOrdinary(String declared, String actual, String start) throws IOException {
    Draft draft =
        SclImport.of(scl((start + FILE.formatted(declared)).getBytes(actual)), null, null);
    assertThat(draft.toYaml())
        .isEqualTo(
            """
        devices:
          A:
            host: 127.0.0.10
            port: 10102
            remote:
              tsel: '0001'
              ssel: '01'
              ap-title: 1.3.9999.23
              ae-qualifier: 23
            reports:
              - name: ALD0/LLN0.BR.b
                fallback:
                  - ALD0/LLN0.RP.u
              - Own/PMMXU1.RP.r02
          B-1:
            enabled: false
        """);
    assertThat(String.join("\n", draft.warnings()))
        .contains(
            "f:9: OSI-PSEL \"oops\"",
            "lost is left out",
            "B-1 has no usable address",
            "OSI-AP-Title \"x\"");
    assertThat(GatewayConfig.parse(draft.toYaml(), "f", Map.of()).devices()).hasSize(2);
  }

  @Test
  void oneIedCanBeChosenAndGivenAHost() throws IOException {
    Scl scl = scl(FILE.formatted("UTF-8").getBytes(UTF_8));
    assertThat(SclImport.of(scl, "B 1", new DeviceConfig.Address("127.0.0.1", 0)).toYaml())
        .isEqualTo("devices:\n  B-1:\n    host: 127.0.0.1\n    port: 102\n");
    assertThatThrownBy(() -> SclImport.of(scl, "a", null))
        .hasMessage("f has no IED named a; it has A, B 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <!DOCTYPE SCL [<!ENTITY e SYSTEM "URL">]><SCL><IED name="a">&e;</IED></SCL> | entities are not resolved
      <!DOCTYPE SCL [<!ENTITY % e SYSTEM "URL">%e;]><SCL/>                        | entities are not resolved
      <!DOCTYPE SCL [<!ENTITY e "ha">]><SCL/>                                     | entities are not resolved
      <!DOCTYPE SCL SYSTEM "URL"><SCL/>                                           | describes no IED
      <html/>                                                                     | its root element is html
      <SCL><IED name="a">                                                         | f:1: not valid SCL
      """)
  void nothingOutsideTheFileIsOpened(String xml, String cause) throws IOException {
    try (FaultProxy listener = new FaultProxy(1)) {
      listener.refuse(true);
      assertThatThrownBy(
              () ->
                  SclImport.of(
                      scl(
                          xml.replace("URL", "http://127.0.0.1:" + listener.port() + "/")
                              .getBytes(UTF_8)),
                      null,
                      null))
          .isInstanceOf(SclException.class)
          .hasMessageContaining(cause);
      assertThat(listener.connections()).isZero();
    }
  }

  private static Scl scl(byte[] octets) throws IOException {
    return Scl.outline(new ByteArrayInputStream(octets), "f");
  }
}
