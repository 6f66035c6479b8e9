package io.mmsgateway.mms.pdu;

import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.ber.BerReader;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.ber.TextCoding;
import io.mmsgateway.mms.Catalog;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.RequestDetail;
import io.mmsgateway.mms.ResponseDetail;
import io.mmsgateway.mms.Service;
import io.mmsgateway.mms.asn1.Syntax;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.vmd.StatusResponse;
import io.mmsgateway.testing.ScriptedDevice;
import io.mmsgateway.testing.Tables;
import io.mmsgateway.testing.Values;
import io.netty.buffer.ByteBufUtil;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServiceVectorsTest {
  /** Wireshark 4.0 knows the services up to this one. */
  private static final Service LAST_KNOWN_TO_TSHARK = Service.FILE_DIRECTORY;

  private static final Map<String, Class<?>> TYPES =
      Map.of(
          "pdu",
          Pdu.class,
          "request",
          ConfirmedRequest.class,
          "response",
          ConfirmedResponse.class,
          "requestDetail",
          RequestDetail.class,
          "responseDetail",
          ResponseDetail.class);

  static Stream<Arguments> vectors() {
    return Tables.read(ServiceVectorsTest.class, "vectors.txt").stream()
        .map(
            row ->
                Arguments.of(
                    row.get(3),
                    TYPES.get(row.get(0)),
                    Integer.parseInt(row.get(1)),
                    ScriptedDevice.ber(row.get(2))));
  }

  @ParameterizedTest
  @MethodSource("vectors")
  <T> void isReadWhateverTheVersionAndWrittenByIt(
      String json, Class<T> type, int version, String hex) {
    Syntax<T> syntax = Syntaxes.of(type);
    assertThat(
            Values.text(
                syntax.toJson(syntax.expect(new BerReader(Octets.ofHex(hex).toBuffer()), "it"))))
        .isEqualTo(json);
    assertThat(
            ByteBufUtil.hexDump(
                new PduCodec(TextCoding.DEFAULT, version)
                    .encode(type, syntax.fromJson(Values.json(json)))))
        .isEqualTo(hex);
  }

  @ParameterizedTest
  @ValueSource(strings = {"request", "response"})
  void everyServiceThatTsharkLacksHasOne(String side) {
    assertThat(
            Tables.read(getClass(), "vectors.txt").stream()
                .filter(row -> row.get(0).equals(side))
                .map(row -> Values.json(row.get(3)).fieldNames().next()))
        .containsAll(
            Catalog.entries().stream()
                .map(Catalog.Entry::service)
                .filter(service -> service.compareTo(LAST_KNOWN_TO_TSHARK) > 0)
                .map(Service::toString)
                .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a0(020101 bf4e(b6(a0(80('L'))))) | 'enabled':false
      a1(020101 bf3f(a0(30(a0(80('C')) 810101 820102 830100 a4(0500))))) | 'unacknowledgedState':'none'}
      a1(020101 bf40(a0(30(a0(80('E')) a2(0500) 830101 840102 a5(0500) 870101)))) | 'eventEnrollmentName':'E','severity':1
      a1(020101 a6(800100 a2(a0(80('T'))))) | 'typeName':'T'
      a1(020101 a1(a0(0c(c3a9)))) | ['é']
      a2(800101 a2(a0(8d0107))) | 'csError':7
      """)
  void whatIsOnlyEverReadIsRead(String notation, String part) {
    assertThat(
            Values.text(
                Syntaxes.of(Pdu.class)
                    .toJson(
                        PduCodec.DEFAULT.decode(
                            Octets.ofHex(ScriptedDevice.ber(notation)).toBuffer()))))
        .contains(part);
  }

  @Test
  void underCharNamesAreUtf8Strings() {
    assertThat(
            ByteBufUtil.hexDump(
                new PduCodec(TextCoding.DEFAULT, 4, true)
                    .encode(ObjectName.class, ObjectName.parse("é/a"))))
        .isEqualTo(ScriptedDevice.ber("a1(0c(c3a9) 0c('a'))"));
  }

  @Test
  void version0HasNoLogicalStatus3() {
    StatusResponse status =
        new StatusResponse(
            StatusResponse.Logical.SUPPORT_SERVICES_ALLOWED,
            StatusResponse.Physical.OPERATIONAL,
            null);
    assertThat(
            IntStream.of(0, 1)
                .mapToObj(
                    version ->
                        ByteBufUtil.hexDump(
                            new PduCodec(TextCoding.DEFAULT, version)
                                .encode(StatusResponse.class, status))))
        .containsExactly("3006800100810100", "3006800103810100");
  }
}
