package io.mmsgateway.bench;

import io.mmsgateway.mms.Call;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.AccessResult;
import io.mmsgateway.mms.pdu.Pdu;
import io.mmsgateway.mms.pdu.PduCodec;
import io.mmsgateway.mms.variable.ListedVariable;
import io.mmsgateway.mms.variable.Read;
import io.mmsgateway.testing.Values;
import io.netty.buffer.ByteBuf;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The codec's hot path under JMH, with what each message allocates. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class Codec {
  private final Pdu readOne = read(1);
  private final Pdu readHundred = read(100);
  private final ByteBuf oneValue = answer(1);
  private final ByteBuf hundredValues = answer(100);
  private final ByteBuf report =
      PduCodec.DEFAULT.encode(Pdu.Unconfirmed.of(ReportRates.report(100_000)));

  static void measure() throws RunnerException {
    for (RunResult result :
        new Runner(
                new OptionsBuilder()
                    .include(Codec.class.getName())
                    .addProfiler(GCProfiler.class)
                    .verbosity(VerboseMode.SILENT)
                    .shouldFailOnError(true)
                    .build())
            .run()) {
      System.out.printf(
          Locale.ROOT,
          "%-30s %,8.0f ns +- %,5.0f %,8.0f bytes allocated%n",
          result.getPrimaryResult().getLabel(),
          result.getPrimaryResult().getScore(),
          result.getPrimaryResult().getScoreError(),
          result.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
    }
  }

  @Benchmark
  public ByteBuf encodeReadOfOne() {
    return PduCodec.DEFAULT.encode(readOne);
  }

  @Benchmark
  public ByteBuf encodeReadOfHundred() {
    return PduCodec.DEFAULT.encode(readHundred);
  }

  @Benchmark
  public Pdu decodeOneFloat() {
    return PduCodec.DEFAULT.decode(oneValue);
  }

  @Benchmark
  public Pdu decodeHundredFloats() {
    return PduCodec.DEFAULT.decode(hundredValues);
  }

  @Benchmark
  public Pdu decodeReportOfTen() {
    return PduCodec.DEFAULT.decode(report);
  }

  private static Pdu read(int count) {
    return Pdu.Request.of(
        1000,
        Call.of(
            Read.of(
                IntStream.range(0, count)
                    .mapToObj(
                        i ->
                            ListedVariable.of(
                                ObjectName.parse("RelayLD0/MMXU" + i + "$MX$TotW$mag$f")))
                    .toList())));
  }

  private static ByteBuf answer(int count) {
    return PduCodec.DEFAULT.encode(
        new Pdu.Response(
            1000,
            new Read.Response(
                null,
                IntStream.range(0, count)
                    .<AccessResult>mapToObj(i -> new AccessResult.Success(Values.floating(i)))
                    .toList()),
            null));
  }
}
