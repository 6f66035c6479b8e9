package io.mmsgateway.mms.data;

import static io.mmsgateway.testing.Values.fit;
import static io.mmsgateway.testing.Values.structure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.mmsgateway.ber.BerReader;
import io.mmsgateway.ber.BerWriter;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.testing.Values;
import io.netty.buffer.ByteBufUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Values in both directions. The octets are worked out from 14.4.2, 7.5.1 and IEEE 754. */
class ValueTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'boolean':{}} | true | 830101
      {'integer':8} | -128 | 850180
      {'integer':64} | 9223372036854775807 | 85087fffffffffffffff
      {'unsigned':32} | 4294967295 | 860500ffffffff
      {'unsigned':64} | 18446744073709551615 | 860900ffffffffffffffff
      {'bcd':2} | 82 | 8d0152
      {'floatingPoint':{'formatWidth':32,'exponentWidth':8}} | 0.1 | 8705083dcccccd
      {'floatingPoint':{'formatWidth':32,'exponentWidth':8}} | 1.4E-45 | 87050800000001
      {'floatingPoint':{'formatWidth':32,'exponentWidth':8}} | '-Infinity' | 870508ff800000
      {'floatingPoint':{'formatWidth':32,'exponentWidth':8}} | 'NaN' | 8705087fc00000
      {'floatingPoint':{'formatWidth':24,'exponentWidth':8}} | 1.5 | 8705083fc00000
      {'floatingPoint':{'formatWidth':64,'exponentWidth':11}} | 2.0E23 | 87090b44c52d02c7e14af6
      {'floatingPoint':{'formatWidth':16,'exponentWidth':5}} | 0.1 | 8703052e66
      {'floatingPoint':{'formatWidth':16,'exponentWidth':5}} | 65500 | 8703057bff
      {'floatingPoint':{'formatWidth':16,'exponentWidth':5}} | 6E-8 | 8703050001
      {'floatingPoint':{'formatWidth':128,'exponentWidth':15}} | 0.1 | 87110f3ffb999999999999999999999999999a
      {'bitString':4} | '0100' | 84020440
      {'bitString':-4} | '' | 840100
      {'octetString':-8} | '00ff1a' | 890300ff1a
      {'visibleString':-5} | 'Hi' | 8a024869
      {'mMSString':-2} | 'é€' | 9005c3a9e282ac
      {'objId':{}} | '1.0.9506.2.1' | 8f0528ca220201
      {'binaryTime':false} | '13:05:00.250' | 8c0402ceb15a
      {'binaryTime':true} | '1984-01-02T00:00:00.001Z' | 8c06000000010001
      {'utcTime':{}} | '1970-01-01T00:00:01.500Z' | 9108000000018000001f
      {'generalizedTime':{}} | '2026-03-01T13:05:00.250Z' | 8b1332303236303330313133303530302e3235305a
      {'array':{'numberOfElements':2,'elementType':{'typeDescription':{'integer':8}}}} | [1,-1] | a1068501018501ff
      {'structure':{'components':[{'componentName':'a','componentType':{'typeDescription':{'boolean':{}}}}]}} | {'a':false} | a203830100
      {'structure':{'components':[{'componentType':{'typeDescription':{'boolean':{}}}}]}} | [false] | a203830100
      """)
  void bothWays(String typeJson, String json, String hex) {
    TypeDescription type = type(typeJson);
    BerWriter out = new BerWriter();
    DataSyntax.write(out, fit(json, type));
    assertThat(ByteBufUtil.hexDump(out.toBuffer())).isEqualTo(hex);
    assertThat(ValueJson.conforms(read(hex), type)).isTrue();
    assertThat(Values.text(ValueJson.of(read(hex), type))).isEqualTo(json);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      8301ff | true
      8604ffffffff | 4294967295
      8e0205a0 | [true,false,true]
      880380ff03 | 1.5
      8805022d312c35 | -1.5
      9108000000001fbe760a | '1970-01-01T00:00:00.124Z'
      910800000000ffffff0a | '1970-01-01T00:00:01.000Z'
      8b0f3230323630333031313330352b3031 | '2026-03-01T12:05:00.000Z'
      8b0d323032363033303131332e355a | '2026-03-01T13:30:00.000Z'
      """)
  void formsThatOnlyDevicesSend(String hex, String json) {
    assertThat(Values.text(ValueJson.of(read(hex), null))).isEqualTo(json);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "870108",
        "8702ff00",
        "8c0405265c00",
        "8c0100",
        "910100",
        "8b024e6f",
        "880181",
        "8706207000000000"
      })
  void aValueWithNoMeaningIsAnErrorAndNotAGuess(String hex) {
    Data value = read(hex);
    assertThatThrownBy(() -> ValueJson.of(value, null)).isInstanceOf(ValueException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'boolean':{}} | 1 | true or false
      {'integer':8} | 128 | from -128 to 127
      {'integer':32} | 1.5 | whole number
      {'integer':32} | '1' | whole number
      {'integer':32} | 1e999999999 | whole number
      {'integer':32} | null | whole number
      {'unsigned':8} | -1 | from 0 to 255
      {'bcd':2} | 100 | from 0 to 99
      {'floatingPoint':{'formatWidth':32,'exponentWidth':8}} | 3.5e38 | range of a 32-bit
      {'floatingPoint':{'formatWidth':32,'exponentWidth':8}} | 1e-46 | range of a 32-bit
      {'floatingPoint':{'formatWidth':64,'exponentWidth':11}} | 1e-999999999 | range of a 64-bit
      {'floatingPoint':{'formatWidth':32,'exponentWidth':8}} | '1.5' | a number
      {'bitString':4} | '01' | expected 4 bits
      {'bitString':4} | '01x0' | only 0 and 1
      {'octetString':-1} | '0102' | at most 1 octets
      {'octetString':-4} | '0' | hexadecimal
      {'visibleString':-2} | 'abc' | at most 2
      {'visibleString':-9} | 'é' | charset
      {'binaryTime':true} | '13:05:00.250' | with its date
      {'binaryTime':true} | '1983-12-31T00:00:00Z' | between 1984
      {'binaryTime':false} | '13:05:00.2501' | milliseconds
      {'utcTime':{}} | '2026-03-01T13:05:00' | with its offset
      {'array':{'numberOfElements':2,'elementType':{'typeDescription':{'integer':8}}}} | [1] | expected 2 elements
      """)
  void whatDoesNotFitIsRefused(String type, String json, String reason) {
    assertThatThrownBy(() -> fit(json, type(type)))
        .isInstanceOf(ValueException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'zones':[{'a':1},{'a':0.5}]}|zones[1].a",
        "{'zones':[{'a':1},{}]}|zones[1].a",
        "{'zones':[{'a':1,'b':2},{'a':1}]}|zones[0].b"
      })
  void aRefusalNamesThePath(String json, String path) {
    TypeDescription type =
        structure("zones", TypeDescription.Array.of(2, structure("a", Values.INT)));
    assertThat(catchThrowableOfType(ValueException.class, () -> fit(json, type)).path())
        .isEqualTo(path);
  }

  private static TypeDescription type(String json) {
    return Syntaxes.of(TypeDescription.class).fromJson(Values.json(json));
  }

  private static Data read(String hex) {
    return DataSyntax.read(new BerReader(Octets.ofHex(hex).toBuffer()), 0);
  }
}
