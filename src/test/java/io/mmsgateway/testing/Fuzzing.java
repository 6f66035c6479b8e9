package io.mmsgateway.testing;

/** What the fuzz targets share. */
public final class Fuzzing {
  private Fuzzing() {}

  /** Lets anything but the documented refusal through to the fuzzer. */
  public static void allowing(Class<? extends RuntimeException> refusal, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException e) {
      if (e.getClass() != refusal) {
        throw e;
      }
    }
  }

  public static void requireEqual(Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new AssertionError(expected + " came back as " + actual);
    }
  }
}
