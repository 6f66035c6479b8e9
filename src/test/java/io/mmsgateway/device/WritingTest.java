package io.mmsgateway.device;

import static io.mmsgateway.testing.Values.structure;
import static io.vertx.core.Future.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.config.Variable;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.variable.GetVariableAccessAttributes;
import io.mmsgateway.mms.variable.Write;
import io.mmsgateway.simulator.Behaviour;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import io.vertx.core.Promise;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class WritingTest {
  @AutoClose
  private final TestDevice device =
      new TestDevice(new Behaviour().pduSize(300))
          .add("Oven/Setpoint", Values.FLOAT, "1")
          .add("Oven/Limit", Values.INT, "1")
          .add(
              "Oven/Zones",
              TypeDescription.Array.of(2, structure("a", Values.INT, "b", Values.INT)),
              "[{'a':1,'b':2},{'a':3,'b':4}]");

  @Test
  void aDeviceIsReadOnlyUnlessToldOtherwise() throws IOException {
    try (Rig rig = Rig.connected(device)) {
      assertThat(Wait.failure(rig.writing("Oven/Setpoint", "2")).kind())
          .isEqualTo(MmsException.Kind.FORBIDDEN);
      assertThat(device.requests(Write.Request.class)).isEmpty();
    }
  }

  @Test
  void eachWriteOfABatchFailsByItselfAndOnlyGoodOnesAreSent() throws IOException {
    try (Rig rig = Rig.connected(device, "writable: [Oven/Setpoint, Oven/Zones, Oven/Missing]")) {
      assertThat(
              rig.write(
                  "Oven/Limit",
                  "2",
                  "Oven/Setpoint",
                  "2.5",
                  "Oven/Missing",
                  "1",
                  "Oven/Zones[1].b",
                  "0.5",
                  "Oven/Zones[0..1].a",
                  "[7,8]"))
          .containsExactly(
              "not-writable", "written", "object-non-existent", "value-does-not-fit", "written");
      assertThat(
              device.requests(Write.Request.class).stream()
                  .map(write -> TestDevice.variables(write.variableAccessSpecification())))
          .containsExactly(List.of("Oven/Setpoint", "Oven/Zones[0..1].a"));
      assertThat(device.get("Oven/Zones")).isEqualTo("[{'a':7,'b':2},{'a':8,'b':4}]");
    }
  }

  @Test
  void aLargeBatchGoesInOrderAndStopsWhereAnAnswerIsMissing() throws IOException {
    List<String> names = device.addNumbered("V", 100);
    device.bend(
        Write.Request.class,
        (request, usual) ->
            device.requests(Write.Request.class).size() == 2
                ? Promise.<Write.Response>promise().future()
                : usual.get());
    try (Rig rig = Rig.connected(device, "writable: true", "timeout: 1s")) {
      List<Written> results =
          Wait.result(
              rig.writing(
                  names.stream().flatMap(name -> Stream.of(name, "-1")).toArray(String[]::new)));
      assertThat(
              results.stream().map(written -> written.toJson().get("outcome").asText()).distinct())
          .containsExactly("written", "unknown", "failed");
      assertThat(results.get(99).error().code()).isEqualTo("not-sent");
      assertThat(device.requests(Write.Request.class)).hasSize(2);
      assertThat(List.of(device.get("V0"), device.get("V99"))).containsExactly("-1", "99");
    }
  }

  @Test
  void aWriteWhoseTypeComesTooLateIsNeverSent() throws IOException {
    List<String> names = device.addNumbered("V", 40);
    device.bend(
        GetVariableAccessAttributes.Request.class,
        (request, usual) -> TestDevice.VERTX.timer(100).compose(waited -> usual.get()));
    try (Rig rig = Rig.connected(device, "writable: true", "timeout: 500ms")) {
      assertThat(
              Wait.failure(
                  rig.writing(
                      names.stream()
                          .flatMap(name -> Stream.of(name, "-1"))
                          .toArray(String[]::new))))
          .hasMessageContaining("nothing was sent");
      Wait.until(
          () -> assertThat(device.requests(GetVariableAccessAttributes.Request.class)).hasSize(40));
      assertThat(rig.read(names)).doesNotContain("-1");
      assertThat(device.requests(Write.Request.class)).isEmpty();
    }
  }

  @Test
  void aWriteDoesNotWaitBehindTheTypesOfALargeRead() throws IOException {
    Promise<Void> gate = Promise.promise();
    device.bend(
        GetVariableAccessAttributes.Request.class,
        (request, usual) ->
            request.toString().contains("Oven")
                ? usual.get()
                : gate.future().compose(open -> usual.get()));
    try (Rig rig = Rig.connected(device, "writable: true", "timeout: 1m")) {
      CompletableFuture<List<Sample>> bulk =
          rig.device.read(
              Stream.concat(
                      IntStream.range(0, 50).mapToObj(i -> "N" + i + "[0]"),
                      Stream.of("Oven/Limit[0]"))
                  .map(Variable::parse)
                  .toList());
      assertThat(rig.write("Oven/Limit", "5")).containsExactly("written");
      device.run(gate::complete);
      assertThat(Wait.result(bulk)).hasSize(51);
    }
  }

  @Test
  void aWriteThatTheDeviceRefusesIsNotSplitOrRepeated() throws IOException {
    device.bend(
        Write.Request.class,
        (request, usual) -> failedFuture(MmsException.of("resource", "other")));
    try (Rig rig = Rig.connected(device, "writable: true")) {
      assertThat(rig.write("Oven/Setpoint", "2", "Oven/Limit", "2"))
          .containsExactly("resource-other", "resource-other");
      assertThat(device.requests(Write.Request.class)).hasSize(1);
    }
  }

  @Test
  void aPartIsNeverWrittenAsTheWholeWhereAlternateAccessIsMissing() throws IOException {
    try (TestDevice plain =
            new TestDevice(new Behaviour().without(List.of("valt")))
                .add("A", TypeDescription.Array.of(2, Values.INT), "[1,2]");
        Rig rig = Rig.connected(plain, "writable: true")) {
      assertThat(Wait.result(rig.writing("A[0]", "5")).get(0).error()).hasMessageContaining("valt");
      assertThat(plain.requests(Write.Request.class)).isEmpty();
    }
  }
}
