package io.mmsgateway.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.data.ValueJson;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.Child;
import io.mmsgateway.testing.Mosquitto;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;

/** Single reads: by the bare client, and through REST with no cache. */
final class ReadRates {
  private static final int CALLERS = 64;
  private static final int OUTSTANDING = 5;

  private ReadRates() {}

  static void measure(Benchmark run) throws Exception {
    try (TestDevice simulator = new TestDevice();
        Mosquitto broker = new Mosquitto(run.directory)) {
      simulator.stopRecording().addNumbered("D/V", 1000);
      int port = run.server == 0 ? simulator.port() : run.server;
      try (BareClient client = new BareClient(port);
          Application empty = Application.empty(run);
          Application gateway =
              Application.gateway(run, broker, "  d: {host: 127.0.0.1, port: " + port + "}")) {
        gateway.http.awaitState("d", "connected");
        run.figure("Different variables read", client.values.size(), "");
        Files.write(
            run.directory.resolve("names"),
            client.values.keySet().stream().map(ObjectName::toString).toList());
        HttpLoad reads =
            new HttpLoad(
                gateway.port,
                client.values.entrySet().stream()
                    .map(
                        value ->
                            new HttpLoad.Question(
                                "/api/v1/devices/d/variables/" + value.getKey(),
                                new String(
                                    ("\"variable\":\""
                                            + value.getKey()
                                            + "\",\"value\":"
                                            + Json.text(ValueJson.of(value.getValue(), null))
                                            + ",")
                                        .getBytes(UTF_8),
                                    ISO_8859_1)))
                    .toList());
        compare(run, port, client, nothing(empty, "/nothing"), nothing(empty, "/bare"), reads);
        run.figure("The gateway's peak resident memory", gateway.peakMegabytes(), "MB");
      }
    }
  }

  private static void compare(
      Benchmark run, int port, BareClient client, HttpLoad nothing, HttpLoad bare, HttpLoad reads)
      throws Exception {
    Duration time = run.time();
    client.run(OUTSTANDING, run.warmUp().dividedBy(3), new Times());
    for (HttpLoad load : List.of(nothing, reads)) {
      load.run(1, time);
      load.run(CALLERS, run.warmUp());
    }
    bare.run(CALLERS, run.warmUp().dividedBy(3));
    double[] figures =
        run.medians(
            List.of(
                () -> client.run(OUTSTANDING, time, new Times()),
                () -> peer(run, port, OUTSTANDING),
                () -> peer(run, port, 1),
                () -> nothing.run(CALLERS, time).rate(),
                () -> reads.run(CALLERS, time).rate(),
                () -> {
                  Times times = new Times();
                  client.run(1, time.dividedBy(3), times);
                  return times.millis(50) * 1000;
                },
                () -> nothing.run(1, time.dividedBy(3)).answered().millis(50) * 1000,
                () -> reads.run(1, time.dividedBy(3)).answered().millis(50) * 1000,
                () -> bare.run(CALLERS, time).rate()));
    run.figure("Our client, five outstanding", figures[0], "reads/s");
    if (run.peerClient == null) {
      System.out.println("Two goals are not judged without --peer-client");
    } else {
      run.figure("The peer's client, five outstanding", figures[1], "reads/s");
      run.atLeast("ours to the peer's", figures[0] / figures[1], 1);
      run.figure("The peer's client, one at a time", figures[2], "reads/s");
    }
    run.figure("A do-nothing route, 64 connections", figures[3], "requests/s");
    run.figure("A bare handler on the router, 64 connections", figures[8], "requests/s");
    run.figure("REST reads, 64 connections", figures[4], "reads/s");
    run.atLeast("to the do-nothing route", figures[4] / figures[3], 0.6);
    if (run.peerClient != null) {
      run.atLeast("to the peer's client, one at a time", figures[4] / figures[2], 1);
    }
    run.figure("Median of a bare MMS read", figures[5], "us");
    run.figure("Median of the do-nothing route", figures[6], "us");
    run.figure("Median of a REST read", figures[7], "us");
    run.atMost("to the sum of the two", figures[7] / (figures[5] + figures[6]), 1.5);
  }

  private static HttpLoad nothing(Application empty, String path) {
    return new HttpLoad(empty.port, List.of(new HttpLoad.Question(path, "nothing")));
  }

  private static double peer(Benchmark run, int port, int outstanding) {
    if (run.peerClient == null) {
      return Double.NaN;
    }
    try (Child peer =
        new Child(
            run.directory,
            List.of(
                run.peerClient,
                "" + port,
                "" + outstanding,
                "" + run.time().toSeconds(),
                "names"))) {
      assertThat(peer.exit()).as(peer.err()).isZero();
      return Double.parseDouble(peer.out());
    }
  }
}
