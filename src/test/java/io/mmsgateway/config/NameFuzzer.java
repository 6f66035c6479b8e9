package io.mmsgateway.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.mmsgateway.mms.variable.VariablePath;
import io.mmsgateway.profile.iec61850.Reference;
import io.mmsgateway.testing.Fuzzing;

/**
 * A Jazzer target: any text is refused plainly, or is a variable whose spellings all mean the same.
 */
public final class NameFuzzer {
  private NameFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, UTF_8);
    Fuzzing.allowing(IllegalArgumentException.class, () -> Reference.controlBlock(text));
    VariablePath path;
    try {
      path = Variable.parse(text).path();
    } catch (IllegalArgumentException e) {
      Fuzzing.requireEqual(IllegalArgumentException.class, e.getClass());
      return;
    }
    Fuzzing.requireEqual(path, VariablePath.of(path.toListed()));
    Fuzzing.requireEqual(path, Reference.parse(path.toString()));
    Fuzzing.requireEqual(path, Reference.parse(Reference.spell(path)));
  }
}
