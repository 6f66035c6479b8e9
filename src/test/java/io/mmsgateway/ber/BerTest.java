package io.mmsgateway.ber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.buffer.ByteBufUtil;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The octets here are worked out from X.690. */
class BerTest {
  @ParameterizedTest
  @CsvSource({
    "0,020100",
    "127,02017f",
    "128,02020080",
    "-128,020180",
    "-129,0202ff7f",
    "4294967295,020500ffffffff",
    "-9223372036854775808,02088000000000000000",
    "18446744073709551615,020900ffffffffffffffff"
  })
  void integersTakeTheFewestOctets(BigInteger value, String hex) {
    assertThat(hex(new BerWriter().integer(BerTag.INTEGER, value))).isEqualTo(hex);
    assertThat(reader(hex).integer()).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({"30,9e00", "31,9f1f00", "79,9f4f00", "128,9f810000"})
  void tagsFrom31TakeTheLongForm(int number, String hex) {
    assertThat(hex(new BerWriter().nothing(BerTag.context(number)))).isEqualTo(hex);
    assertThat(reader(hex).peek()).isEqualTo(BerTag.context(number));
  }

  @ParameterizedTest
  @CsvSource({"125,307f047d", "126,308180047e", "253,308201000481fd", "65536,30830100050483010000"})
  void lengthsGrowAtTheirBoundaries(int size, String header) {
    assertThat(
            hex(
                new BerWriter()
                    .start(BerTag.SEQUENCE)
                    .octets(BerTag.OCTET_STRING, Octets.of(new byte[size]))
                    .end()))
        .isEqualTo(header + "00".repeat(size));
  }

  @ParameterizedTest
  @CsvSource({"1.0.9506.2.1,060528ca220201", "2.100.3,0603813403"})
  void objectIdentifiers(String dotted, String hex) {
    assertThat(
            hex(
                new BerWriter()
                    .objectIdentifier(BerTag.OBJECT_IDENTIFIER, ObjectIdentifier.parse(dotted))))
        .isEqualTo(hex);
    assertThat(reader(hex).objectIdentifier()).hasToString(dotted);
  }

  @ParameterizedTest
  @CsvSource({"0300,''", "030100,''", "0302046f,0110", "2380030200ff030207800000,111111111"})
  void bitStringsInEveryForm(String hex, String bits) {
    assertThat(reader(hex).bits()).hasToString(bits);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3003020105", "30800201050000", "308400000006028200010500"})
  void everyLengthFormIsRead(String hex) {
    assertThat(reader(hex).enter().int32()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({
    "30,cut short",
    "3005020105,longer than",
    "3088ffffffffffffffff,longer than",
    "3080020105,no end-of-contents",
    "0280,indefinite",
    "9fffffff7f00,too large"
  })
  void malformedElementsNameTheirFault(String hex, String fault) {
    assertThatThrownBy(() -> reader(hex).skip())
        .isInstanceOf(BerException.class)
        .hasMessageContaining(fault);
  }

  @Test
  void nestingIsBounded() {
    assertThatThrownBy(() -> reader("3080".repeat(100_000)).skip())
        .isInstanceOfSatisfying(BerException.class, e -> assertThat(e.isTooDeep()).isTrue());
  }

  private static BerReader reader(String hex) {
    return new BerReader(Octets.ofHex(hex).toBuffer());
  }

  private static String hex(BerWriter out) {
    return ByteBufUtil.hexDump(out.toBuffer());
  }
}
