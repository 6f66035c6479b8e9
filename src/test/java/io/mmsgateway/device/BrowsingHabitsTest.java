package io.mmsgateway.device;

import static io.mmsgateway.testing.Values.structure;
import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.data.AccessResult;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.variable.Read;
import io.mmsgateway.mms.vmd.GetNameList;
import io.mmsgateway.simulator.Behaviour;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How real devices answer browsing and reading. */
class BrowsingHabitsTest {
  private static final TypeDescription TEXT = new TypeDescription.VisibleString(-255);

  @Test
  void followsEveryPage() throws IOException {
    try (TestDevice device = new TestDevice();
        Rig rig = Rig.connected(device)) {
      List<String> names = device.addNumbered("D/V", 250);
      assertThat(
              Wait.result(
                      rig.device.list(
                          ObjectClass.NAMED_VARIABLE, new GetNameList.DomainSpecific("D")))
                  .names())
          .containsExactlyInAnyOrderElementsOf(names);
      assertThat(device.requests(GetNameList.Request.class)).hasSize(3);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "A B"})
  void stopsOnAPageThatMakesNoProgress(String repeated) throws IOException {
    try (TestDevice device = new TestDevice();
        Rig rig = Rig.connected(device)) {
      device.bend(
          GetNameList.Request.class,
          (request, usual) ->
              succeededFuture(
                  new GetNameList.Response(
                      request.continueAfter() == null || !repeated.isEmpty()
                          ? List.of("A", "B")
                          : List.of(),
                      true)));
      assertThat(Wait.result(rig.device.list(ObjectClass.DOMAIN)).names())
          .containsExactly("A", "B");
    }
  }

  @Test
  void takesMemberOrderFromTheTypeAndNotTheNameList() throws IOException {
    try (TestDevice device =
            new TestDevice()
                .addFlat(
                    "LD/LN$ST", structure("z", Values.INT, "a", Values.INT), "{'z':26,'a':1}");
        Rig rig = Rig.connected(device)) {
      assertThat(Wait.result(rig.device.list(ObjectClass.NAMED_VARIABLE, null)).names())
          .containsExactly("LD/LN$ST", "LD/LN$ST$a", "LD/LN$ST$z");
      assertThat(rig.read("LD/LN[ST]")).isEqualTo("{'z':26,'a':1}");
    }
  }

  @Test
  void oneDomainThatCannotBeListedCostsNoOther() throws IOException {
    try (TestDevice device =
            new TestDevice()
                .add("A/V", Values.INT, "1")
                .add("B/V", Values.INT, "1")
                .add("C/V", Values.INT, "1");
        Rig rig = Rig.connected(device)) {
      device.bend(
          GetNameList.Request.class,
          (request, usual) ->
              request.objectScope().equals(new GetNameList.DomainSpecific("B"))
                  ? failedFuture(MmsException.of("access", "object-access-denied"))
                  : usual.get());
      JsonNode listing = Wait.result(rig.device.list(ObjectClass.NAMED_VARIABLE, null)).toJson();
      assertThat(Values.text(listing.get("names"))).isEqualTo("['A/V','C/V']");
      assertThat(
              listing.at("/errors/0/domain").asText()
                  + " "
                  + listing.at("/errors/0/error/code").asText())
          .isEqualTo("B object-access-denied");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void oneMissingObjectIsIsolatedAndHasOneCode(boolean asConfirmedError) throws IOException {
    try (TestDevice device = new TestDevice(new Behaviour().missingAsError(asConfirmedError));
        Rig rig = Rig.connected(device)) {
      device.addNumbered("V", 5);
      List<String> wanted = List.of("V0", "V1", "Missing", "V2", "V3", "V4");
      assertThat(rig.read(wanted)).containsExactly("0", "1", "object-non-existent", "2", "3", "4");
      device.forgetRequests();
      assertThat(rig.read(wanted)).containsExactly("0", "1", "object-non-existent", "2", "3", "4");
      assertThat(device.readSizes())
          .as("the culprit is remembered")
          .isEqualTo(asConfirmedError ? List.of(1, 5) : List.of(6));
    }
  }

  @Test
  void aReadIsCutToThePduSize() throws IOException {
    try (TestDevice device = new TestDevice(new Behaviour().pduSize(200));
        Rig rig = Rig.connected(device)) {
      assertThat(rig.read(device.addNumbered("Domain/Variable", 100)))
          .isEqualTo(IntStream.range(0, 100).mapToObj(Integer::toString).toList());
      assertThat(device.readSizes()).hasSizeBetween(10, 20);
    }
  }

  @Test
  void anAnswerThatTurnsOutTooLargeIsSplitAndTheSizesAreLearnt() throws IOException {
    try (TestDevice device = new TestDevice(new Behaviour().pduSize(500));
        Rig rig = Rig.connected(device)) {
      List<String> names = IntStream.range(0, 8).mapToObj(i -> "V" + i).toList();
      List<String> values = names.stream().map(name -> "'" + name.repeat(100) + "'").toList();
      IntStream.range(0, 8).forEach(i -> device.add(names.get(i), TEXT, values.get(i)));
      assertThat(rig.read(names)).isEqualTo(values);
      device.forgetRequests();
      assertThat(rig.read(names)).isEqualTo(values);
      assertThat(device.readSizes()).containsExactly(2, 2, 2, 2);
    }
  }

  @Test
  void aLimitOnTheNumberOfVariablesIsLearnt() throws IOException {
    try (TestDevice device = new TestDevice(new Behaviour().maxVariables(10));
        Rig rig = Rig.connected(device)) {
      List<String> names = device.addNumbered("V", 40);
      List<String> values = rig.read(names);
      device.forgetRequests();
      assertThat(rig.read(names)).isEqualTo(values).endsWith("39");
      assertThat(device.readSizes()).containsExactly(10, 10, 10, 10);
    }
  }

  @Test
  void oneValueAboveThePduSizeIsReadInParts() throws IOException {
    TypeDescription type =
        structure("curve", TypeDescription.Array.of(300, Values.INT), "note", TEXT);
    String value =
        "{'curve':["
            + IntStream.range(0, 300).mapToObj(Integer::toString).collect(joining(","))
            + "],'note':'hot'}";
    try (TestDevice device = new TestDevice(new Behaviour().pduSize(300)).add("Big", type, value);
        Rig rig = Rig.connected(device)) {
      assertThat(rig.read("Big")).isEqualTo(value);
      assertThat(rig.read("Big.curve[1..298]")).startsWith("[1,2,").endsWith(",298]");
    }
  }

  @Test
  void aLogicalNodeWhoseTypeExceedsThePduIsPutTogetherByName() throws IOException {
    Object[] objects =
        IntStream.range(0, 60)
            .boxed()
            .flatMap(i -> Stream.of("Ind" + (99 - i), structure("stVal", Values.INT)))
            .toArray();
    String inner =
        IntStream.range(0, 60)
            .mapToObj(i -> "'Ind%d':{'stVal':%d}".formatted(99 - i, 99 - i))
            .collect(joining(",", "{", "}"));
    try (TestDevice device =
            new TestDevice(new Behaviour().pduSize(600).without(List.of("valt")))
                .addFlat("LD/GGIO1", structure("ST", structure(objects)), "{'ST':" + inner + "}");
        Rig rig = Rig.connected(device, "writable: true")) {
      assertThat(Values.json(rig.read("LD/GGIO1"))).isEqualTo(Values.json("{'ST':" + inner + "}"));
      assertThat(rig.write("LD/GGIO1[ST]", inner))
          .as("its order is unknown")
          .containsExactly("pdu-size");
    }
  }

  @Test
  void aLogicalNodeWhoseValueExceedsThePduIsReadByItsFlatNames() throws IOException {
    String value = "{'b':'" + "b".repeat(200) + "','a':'" + "a".repeat(200) + "'}";
    try (TestDevice device =
            new TestDevice(new Behaviour().pduSize(300).without(List.of("valt")))
                .addFlat("LD/LLN0$DC", structure("b", TEXT, "a", TEXT), value);
        Rig rig = Rig.connected(device)) {
      assertThat(rig.read("LD/LLN0[DC]")).isEqualTo(value);
    }
  }

  @Test
  void aDeviceThatIgnoresASelectionGivesAnErrorAndNotTheWhole() throws IOException {
    try (TestDevice device =
            new TestDevice().add("A", TypeDescription.Array.of(2, Values.INT), "[1,2]");
        Rig rig = Rig.connected(device)) {
      assertThat(rig.read(List.of("A[1]", "A[0..1]", "A[2]", "A.x")))
          .containsExactly("2", "[1,2]", "object-non-existent", "object-non-existent");
      device.bend(
          Read.Request.class,
          (request, usual) ->
              succeededFuture(
                  new Read.Response(
                      null,
                      List.of(
                          new AccessResult.Success(
                              new Data.Array(List.of(Values.integer(1), Values.integer(2))))))));
      assertThat(Wait.failure(rig.reading("A[1]")).code()).isEqualTo("protocol-error");
    }
  }

  @Test
  void aMissingResultNeverShiftsTheOthers() throws IOException {
    try (TestDevice device = new TestDevice();
        Rig rig = Rig.connected(device)) {
      device.addNumbered("V", 3);
      device.bend(
          Read.Request.class,
          (request, usual) ->
              usual
                  .get()
                  .map(
                      answer ->
                          new Read.Response(
                              null,
                              ((Read.Response) answer)
                                  .listOfAccessResult().stream()
                                      .filter(AccessResult.Success.class::isInstance)
                                      .toList())));
      assertThat(rig.read(List.of("V0", "Missing", "V1", "V2")))
          .containsExactly("0", "protocol-error", "1", "2");
    }
  }

  @Test
  void aTypeThatChangedIsAskedForAgain() throws IOException {
    try (TestDevice device = new TestDevice().add("S", structure("a", Values.INT), "{'a':1}");
        Rig rig = Rig.connected(device)) {
      assertThat(rig.read("S")).isEqualTo("{'a':1}");
      device.add("S", structure("b", Values.INT, "a", Values.INT), "{'b':2,'a':3}");
      assertThat(rig.read("S")).isEqualTo("{'b':2,'a':3}");
    }
  }

  @Test
  void withoutTypesAStructureIsAnArray() throws IOException {
    try (TestDevice device =
            new TestDevice(new Behaviour().without(List.of("getVariableAccessAttributes")))
                .add("S", structure("a", Values.INT), "{'a':1}");
        Rig rig = Rig.connected(device)) {
      assertThat(rig.read("S")).isEqualTo("[1]");
    }
  }
}
