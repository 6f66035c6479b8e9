package io.mmsgateway.profile.iec61850;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mmsgateway.mms.variable.VariablePath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceTest {
  @ParameterizedTest
  @CsvSource({
    "Item,Item,Item",
    "@Item,@Item,@Item",
    "LD0/L(LN0$BR$x,LD0/L(LN0$BR$x,LD0/L(LN0$BR$x",
    "Oven/Zones[2].setpoint,Oven/Zones[2].setpoint,Oven/Zones[2].setpoint",
    "Oven/Curve[0..9],Oven/Curve[0..9],Oven/Curve[0..9]",
    "LD0/MMXU1.TotW.mag.f[MX],LD0/MMXU1$MX$TotW$mag$f,LD0/MMXU1.TotW.mag.f[MX]",
    "LD0/MMXU1$MX$TotW,LD0/MMXU1$MX$TotW,LD0/MMXU1.TotW[MX]",
    "LD0/MMXU1[MX],LD0/MMXU1$MX,LD0/MMXU1[MX]",
    "LD0/MHAI1.HA.har(7).mag[MX],LD0/MHAI1$MX$HA$har[7].mag,LD0/MHAI1.HA.har[7].mag[MX]",
  })
  void spellings(String typed, String plain, String dotted) {
    VariablePath path = Reference.parse(typed);
    assertThat(path).hasToString(plain);
    assertThat(Reference.spell(path)).isEqualTo(dotted);
    assertThat(VariablePath.of(path.toListed())).isEqualTo(path);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "@",
        "/a",
        "a/",
        "a/b/c",
        "a[",
        "a]",
        "a[-1]",
        "a[2..1]",
        "a[1]b",
        "a..b",
        "a.",
        "a[99999999999]",
        "a\nb",
        "LD/LN..x[MX]",
        "a[MX]"
      })
  void badNamesAreRefused(String typed) {
    assertThatThrownBy(() -> Reference.parse(typed))
        .isExactlyInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"LD0/LLN0.BR.brcb", "LD0/LLN0$BR$brcb", "LD0/LLN0.brcb[BR]"})
  void controlBlocks(String typed) {
    assertThat(Reference.controlBlock(typed)).hasToString("LD0/LLN0$BR$brcb");
  }

  @Test
  void aLongNameThatOnlyEndsLikeADottedOneIsRefusedWithoutBacktracking() {
    assertThatThrownBy(() -> Reference.parse("a/" + "b".repeat(20_000) + "]"))
        .isExactlyInstanceOf(IllegalArgumentException.class);
  }
}
