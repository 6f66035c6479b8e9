package io.mmsgateway.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.config.Variable;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.testing.Values;
import java.util.Arrays;
import java.util.Date;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.tahu.message.SparkplugBPayloadDecoder;
import org.eclipse.tahu.message.SparkplugBPayloadEncoder;
import org.eclipse.tahu.message.model.SparkplugBPayload;
import org.eclipse.tahu.protobuf.SparkplugBProto.DataType;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MetricValuesTest {
  /** Tahu reads what we write, and we read what Tahu makes of it again. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      {'integer':8} | -128 | Int8 | -128
      {'integer':12} | -2048 | Int16 | -2048
      {'integer':32} | -2147483648 | Int32 | -2147483648
      {'integer':64} | -9223372036854775808 | Int64 | -9223372036854775808
      {'unsigned':8} | 255 | UInt8 | 255
      {'unsigned':16} | 65535 | UInt16 | 65535
      {'unsigned':32} | 4294967295 | UInt32 | 4294967295
      {'unsigned':64} | 18446744073709551615 | UInt64 | 18446744073709551615
      {'bcd':4} | 9999 | UInt16 | 9999
      {'integer':8} | 300 | Int64 | 300
      {'floatingPoint':{'formatWidth':32,'exponentWidth':8}} | 0.1 | Float | 0.1
      {'floatingPoint':{'formatWidth':32,'exponentWidth':8}} | '-Infinity' | Float | -Infinity
      {'floatingPoint':{'formatWidth':32,'exponentWidth':8}} | 0.123456789012 | Double | 0.123456789012
      {'boolean':{}} | true | Boolean | true
      {'bitString':4} | '0100' | String | 0100
      {'mMSString':-9} | 'Größe' | String | Größe
      {'octetString':-9} | '00ff' | Bytes | [0, -1]
      {'utcTime':{}} | '2026-01-02T03:04:05.678Z' | DateTime | 1767323045678
      ARRAY{'integer':16} | [-30000,2] | Int16Array | [-30000, 2]
      ARRAY{'unsigned':32} | [52,3293969225] | UInt32Array | [52, 3293969225]
      ARRAY{'floatingPoint':{'formatWidth':32,'exponentWidth':8}} | [1.23,'NaN'] | FloatArray | [1.23, NaN]
      ARRAY{'floatingPoint':{'formatWidth':64,'exponentWidth':11}} | [1.5,-0.25] | DoubleArray | [1.5, -0.25]
      ARRAY{'boolean':{}} | [false,true,true,false,false,false,false,false,true] | BooleanArray | [false, true, true, false, false, false, false, false, true]
      ARRAY{'visibleString':-9} | ['ABC','hello'] | StringArray | [ABC, hello]
      """)
  void eachTypeLosesNothing(String mms, String json, DataType type, String decoded)
      throws Exception {
    TypeDescription element =
        Syntaxes.of(TypeDescription.class).fromJson(Values.json(mms.replace("ARRAY", "")));
    JsonNode value = Values.json(json);
    assertThat(
            Layout.of(
                    value,
                    mms.startsWith("ARRAY")
                        ? TypeDescription.Array.of(value.size(), element)
                        : element)
                .types())
        .isEqualTo(Map.of("", type));
    Payload ours =
        Payload.newBuilder()
            .addMetrics(
                MetricValues.put(
                    Payload.Metric.newBuilder().setName("m").setDatatype(type.getNumber()),
                    type,
                    value))
            .build();
    SparkplugBPayload theirs =
        new SparkplugBPayloadDecoder().buildFromByteArray(ours.toByteArray(), null);
    Object read = theirs.getMetrics().get(0).getValue();
    assertThat(
            Arrays.deepToString(
                new Object[] {read instanceof Date time ? time.toInstant().toEpochMilli() : read}))
        .isEqualTo("[" + decoded + "]");
    assertThat(
            Values.text(
                MetricValues.get(
                    Payload.parseFrom(new SparkplugBPayloadEncoder().getBytes(theirs, false))
                        .getMetrics(0),
                    type)))
        .isEqualTo(json);
  }

  @Test
  void aNumberWiderThanAnyTypeKeepsItsDigits() {
    JsonNode value = Values.json("123456789012345678901234567890");
    assertThat(Layout.of(value, new TypeDescription.Signed(128)).types())
        .containsValue(DataType.String);
    assertThat(
            MetricValues.put(Payload.Metric.newBuilder(), DataType.String, value).getStringValue())
        .isEqualTo(value.asText());
  }

  @Test
  void aCommandIsNeitherWrappedNorMadeUp() {
    assertThat(
            MetricValues.get(Payload.Metric.newBuilder().setIntValue(300).build(), DataType.Int8)
                .asInt())
        .isEqualTo(300);
    Stream.of(
            Payload.Metric.newBuilder(),
            Payload.Metric.newBuilder().setIsNull(true).setIntValue(0),
            Payload.Metric.newBuilder().setStringValue("1"))
        .forEach(
            metric ->
                assertThatThrownBy(() -> MetricValues.get(metric.build(), DataType.Int32))
                    .isInstanceOf(ValueException.class));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Oven/Zones | [1].setpoint | Oven/Zones[1].setpoint
      Oven/Zones[4..9] | [1].setpoint | Oven/Zones[5].setpoint
      M[2..3][4..5] | [1] | M[3][4..5]
      M[2..3][4..5] | [1][0].x | M[3][4].x
      Z[1..2].x | [0].y | Z[1].x.y
      Z[1..2].x | [1][3].y | Z[2].x[3].y
      LD0/MMXU1.TotW[MX] | .mag.f | LD0/MMXU1.TotW.mag.f[MX]
      LD0/MHAI1.HA.har[2..3][MX] | [1].mag | LD0/MHAI1.HA.har[3].mag[MX]
      """)
  void aMetricIsNamedAsItsPartIs(String variable, String part, String name) {
    assertThat(Layout.name(variable, part)).isEqualTo(name);
    assertThat(Variable.parse(name).spelling()).isEqualTo(name);
  }
}
