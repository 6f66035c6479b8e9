package io.mmsgateway.mms.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.asn1.Json;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The arithmetic for any width, judged by the JDK at the two widths that it knows. */
class ValuePropertiesTest {
  @Provide
  Arbitrary<BigDecimal> decimals() {
    return Arbitraries.randomValue(
        random ->
            BigDecimal.valueOf(random.nextLong() >> random.nextInt(63), random.nextInt(120) - 50));
  }

  @Provide
  Arbitrary<Long> bitPatterns() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  @Property(seed = "754", tries = 5000)
  void roundingAgreesWithTheJdk(@ForAll("decimals") BigDecimal number) {
    float single = Float.parseFloat(number.toString());
    boolean lost = Float.isInfinite(single) || (single == 0 && number.signum() != 0);
    assertThat(new FloatFormat(32, 8).nearest(number))
        .isEqualTo(
            lost ? null : BigInteger.valueOf(Integer.toUnsignedLong(Float.floatToIntBits(single))));
    assertThat(new FloatFormat(64, 11).nearest(number).longValue())
        .isEqualTo(Double.doubleToLongBits(Double.parseDouble(number.toString())));
  }

  @Property(seed = "754", tries = 1000)
  void printingReadsBackEqualInTheJdk(@ForAll("bitPatterns") long bits) {
    String printed =
        new FloatFormat(64, 11).toJson(new BigInteger(Long.toUnsignedString(bits))).asText();
    assertThat(Double.doubleToLongBits(Double.parseDouble(printed)))
        .isEqualTo(Double.doubleToLongBits(Double.longBitsToDouble(bits)));
  }

  @Property(seed = "754", tries = 3000)
  void everyWidthReadsBackEqual(@ForAll("bitPatterns") long seed) {
    Random random = new Random(seed);
    byte[] octets = new byte[3 + random.nextInt(15)];
    random.nextBytes(octets);
    octets[0] = (byte) (2 + random.nextInt(10));
    FloatingPoint value = new FloatingPoint(Octets.of(octets));
    JsonNode json = Json.parse(Json.text(value.toJson()));
    FloatingPoint back = FloatingPoint.fromJson(json, (octets.length - 1) * 8, octets[0]);
    // There are many NaNs and two zeros.
    assertThat(json.isTextual() || json.doubleValue() == 0 ? back.toJson() : back)
        .isEqualTo(json.isTextual() || json.doubleValue() == 0 ? value.toJson() : value);
  }

  @Property(seed = "61850", tries = 3000)
  void everyMicrosecondSurvivesUtcTime(@ForAll("bitPatterns") long seed) {
    Instant time =
        Instant.EPOCH.plus(Math.floorMod(seed, 4_000_000_000_000_000L), ChronoUnit.MICROS);
    assertThat(UtcTime.of(time).toInstant()).isEqualTo(time);
  }
}
