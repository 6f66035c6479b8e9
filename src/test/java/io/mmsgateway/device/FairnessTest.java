package io.mmsgateway.device;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.config.Variable;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.variable.Read;
import io.mmsgateway.mms.variable.Write;
import io.mmsgateway.outbox.MessageKind;
import io.mmsgateway.simulator.Behaviour;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import io.vertx.core.Promise;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class FairnessTest {
  @AutoClose private final TestDevice device = new TestDevice(new Behaviour().window(1));

  @Test
  void aCallerGoesAheadOfWaitingPollsAndTheyStillGetTheirTurn() throws IOException {
    List<String> names = device.addNumbered("V", 1000);
    try (Rig rig =
        Rig.connected(
            device,
            "pool: {max: 1, queue: 8}",
            "writable: true",
            "polls: {"
                + IntStream.range(0, 10)
                    .mapToObj(
                        i ->
                            "p"
                                + i
                                + ": {every: 100ms, variables: "
                                + names.subList(100 * i, 100 * i + 100)
                                + "}")
                    .collect(joining(", "))
                + "}")) {
      rig.write("V0", "0");
      rig.awaitMessages(MessageKind.VALUE, 1000);
      rig.proxy.holdAnswers();
      rig.awaitPool("waiting", 9);

      List<CompletableFuture<List<Written>>> writes =
          IntStream.range(0, 6).mapToObj(i -> rig.writing("V0", "" + i)).toList();
      rig.awaitPool("waiting", 15);
      rig.proxy.releaseAnswers();
      writes.forEach(Wait::result);
      String order =
          device.requests(Object.class).stream()
              .map(
                  request ->
                      request instanceof Write.Request
                          ? "w"
                          : request instanceof Read.Request ? "p" : "")
              .collect(joining());
      assertThat(order).matches("p*wp*wwwpwwwp*");
    }
  }

  @Test
  void aLongPollDoesNotUndoWhatCameMeanwhile() throws IOException {
    List<String> names = device.addNumbered("V", 300);
    device.addList("Changes", "V0");
    Promise<Void> gate = Promise.promise();
    device.bend(
        Read.Request.class,
        (request, usual) ->
            device.readSizes().size() == 2
                ? gate.future().compose(open -> usual.get())
                : usual.get());
    try (Rig rig =
        Rig.connected(
            device, "pool: {max: 1}", "polls: {p: {every: 1d, variables: " + names + "}}")) {
      Wait.until(() -> assertThat(device.readSizes()).hasSize(2));
      device.set("V0", "7");
      device.report("Changes");
      CompletableFuture<Sample> read = rig.reading("V0");
      rig.awaitPool("waiting", 3);
      device.run(gate::complete);
      assertThat(Wait.result(read).value().asInt()).isEqualTo(7);
      Wait.until(() -> assertThat(rig.values("V299")).hasSize(1));
      assertThat(rig.values("V0")).map(sample -> sample.get("value").asInt()).containsExactly(7);
      assertThat(
              Wait.result(rig.device.read(Variable.parse("V0"), Duration.ofHours(1)))
                  .value()
                  .asInt())
          .isEqualTo(7);
    }
  }

  @Test
  void pollsAreSpreadOverTheirPeriod() {
    PollPacing pacing = new PollPacing(TestDevice.VERTX, new Collected());
    assertThat(
            IntStream.range(0, 1000)
                .mapToObj(i -> (int) (pacing.nextPhase() * 10))
                .collect(Collectors.groupingBy(tenth -> tenth, Collectors.counting()))
                .values())
        .hasSize(10)
        .allMatch(count -> Math.abs(count - 100) <= 2);
  }

  @Test
  void aRarePollStillBeginsAtOnce() throws IOException {
    device.addNumbered("V", 2);
    try (Rig rig =
        Rig.connected(
            device, "polls: {a: {every: 1d, variables: [V0]}, b: {every: 1d, variables: [V1]}}")) {
      assertThat(rig.awaitMessages(MessageKind.VALUE, 2))
          .map(sample -> sample.get("value").asInt())
          .containsExactlyInAnyOrder(0, 1);
    }
  }

  @Test
  void anUnchangedValueStillGetsItsOwnTimeAndSpelling() throws IOException {
    device.add("LD0/GGIO1$ST$Ind$stVal", Values.INT, "1");
    try (Rig rig = Rig.connected(device)) {
      Sample first = Wait.result(rig.reading("LD0/GGIO1$ST$Ind$stVal"));
      Wait.until(() -> assertThat(Rfc3339.now()).isAfter(first.received()));
      Sample second = Wait.result(rig.reading("LD0/GGIO1.Ind.stVal[ST]"));
      assertThat(second.received()).isAfter(first.received());
      assertThat(second.variable() + " " + second.value()).isEqualTo("LD0/GGIO1.Ind.stVal[ST] 1");
    }
  }
}
