package io.mmsgateway.device;

import static io.mmsgateway.testing.ScriptedDevice.ber;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.Call;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.RequestDetail;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.event.AlterEventConditionMonitoring;
import io.mmsgateway.mms.event.DisplayEnhancement;
import io.mmsgateway.outbox.MessageKind;
import io.mmsgateway.simulator.Behaviour;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.ScriptedDevice;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Editions and companion standards, as they are agreed on. */
class NegotiationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      4 | extensions: auto | 2 | 4 str1 str2 vnam valt vadr vsca tpy vlis real cei aco sem csr cspi des recl
      4 | extensions: always | 1 | 4 str1 str2 vnam valt vadr vsca tpy vlis real cei aco sem csr cspi des recl
      4 | extensions: never | 1 | 4 str1 str2 vnam valt vadr vsca tpy vlis real cei
      3 | extensions: auto | 2 | 3 str1 str2 vnam valt vadr vsca tpy vlis real cei aco
      1 | extensions: auto | 1 | 1 str1 str2 vnam valt vadr vsca tpy vlis real cei
      4 | version: 1 | 1 | 1 str1 str2 vnam valt vadr vsca tpy vlis real cei
      0 | extensions: auto | 1 | 0 str1 str2 vnam valt vadr vsca tpy vlis
      1 | abstract-syntax: process | 1 | 1 str1 str2 vnam valt vadr vsca tpy vlis real cei cspi des recl
      """)
  void theSubsetFollowsTheVersion(int version, String setting, int connections, String subset)
      throws IOException {
    try (TestDevice device = new TestDevice(new Behaviour().version(version));
        Rig rig = Rig.connected(device, setting)) {
      JsonNode terms = rig.describe().get("negotiated");
      assertThat(
              terms.get("version")
                  + " "
                  + Values.text(terms.get("buildingBlocks"))
                      .replaceAll("[\\[\\]']", "")
                      .replace(',', ' '))
          .isEqualTo(subset);
      assertThat(rig.proxy.connections()).isEqualTo(connections);
      rig.reconnect();
      assertThat(rig.proxy.connections()).as("what was learnt is kept").isEqualTo(connections + 1);
    }
  }

  @Test
  void aVersion0DeviceWithSevenBitsAndAnyContextWorksAndHasLists() throws IOException {
    try (ScriptedDevice device = new ScriptedDevice();
        Rig rig = new Rig(device.port(), "extensions: auto")) {
      device.accept();
      assertThat(device.confirm())
          .as("no field that an old stack does not know")
          .endsWith("810305ffa0" + "820c03" + "ff".repeat(10) + "f8");
      device.acceptWith(
          "28ca220101", ber("a9(80020200 810101 820101 a4(800100 810201a0 82020008))"));
      assertThat(Values.text(rig.awaitState("connected").get("negotiated")))
          .isEqualTo(
              "{'version':0,'pduSize':512,'window':1,'nesting':10,'buildingBlocks':['str1','vnam','vlis']}");
    }
  }

  @Test
  void theSimulatorAtVersion0SendsSevenBitsAndIgnoresTheContext() throws IOException {
    try (TestDevice device = new TestDevice(new Behaviour().version(0));
        Rig rig = Rig.connected(device, "application-context: 1.2.3")) {
      assertThat(rig.proxy.sent(false)).contains("800100" + "810201fe");
    }
  }

  @Test
  void aDeviceThatHangsUpOnVersion4IsAskedForVersion1() throws IOException {
    try (ScriptedDevice device = new ScriptedDevice();
        Rig rig = new Rig(device.port())) {
      device.accept();
      assertThat(device.confirm()).contains("800104");
      device.hangUp();
      device.accept();
      assertThat(device.confirm()).contains("800101" + "810305ffa0" + "820c03");
      device.acceptWith("28ca220203", ScriptedDevice.GRANT);
      assertThat(device.receive()).isEqualTo("a0050201018200");
      assertThat(rig.messages(MessageKind.STATUS)).noneMatch(status -> status.has("error"));
    }
  }

  @Test
  void theProcessSyntaxCarriesItsAuthenticationValueAndItsServices() throws IOException {
    try (TestDevice device =
            new TestDevice(new Behaviour().processSyntaxOnly(true).password("pw")).withDemoPlant();
        Rig rig =
            Rig.connected(
                device,
                "abstract-syntax: process",
                "user: ann",
                "password: pw",
                "privilege-classification: 3",
                "privilege-identity: op");
        Rig plain = new Rig(device.port(), "password: pw")) {
      assertThat(rig.proxy.sent(true))
          .contains(
              ber("06(28ca220601)"),
              ber("8b(28ca220603) ac(a2(06(28ca220603) a0(30(1a('ann') 04('pw') 020103))))"),
              ber("840205a0 85('op')"));
      assertThat(Wait.result(rig.device.list(ObjectClass.UNIT)).names()).containsExactly("Line");
      assertThat(plain.awaitState("disconnected").at("/error/layer").asText())
          .isEqualTo("presentation");
    }
  }

  @Test
  void anEventCarriesItsDisplayEnhancement() throws IOException {
    try (TestDevice device =
            new TestDevice(new Behaviour().without(List.of("des"))).addCondition("Hot", 1);
        Rig rig =
            Rig.connected(
                device,
                "extensions: always",
                "display-enhancement: index",
                "events: [Hot]",
                "writable: true")) {
      AlterEventConditionMonitoring.Request alter =
          new AlterEventConditionMonitoring.Request(
              ObjectName.parse("Hot"), null, null, null, null);
      assertThat(
              Wait.failure(
                  rig.device
                      .services()
                      .call(
                          new Call(
                              alter,
                              List.of(),
                              new RequestDetail.OfAlterCondition(new DisplayEnhancement.Text("t"))),
                          null)))
          .hasMessageContaining("des");
      Wait.result(
          rig.device
              .services()
              .call(
                  new Call(
                      alter,
                      List.of(),
                      new RequestDetail.OfAlterCondition(new DisplayEnhancement.Index(7))),
                  null));
      device.raise("Hot", true);
      assertThat(rig.awaitMessages(MessageKind.EVENT, 1).get(0).get("displayEnhancement").asInt())
          .isEqualTo(7);
    }
  }

  @Test
  void aValueDeeperThanTheNestingLevelIsNotSent() throws IOException {
    try (TestDevice device =
            new TestDevice()
                .add(
                    "A",
                    TypeDescription.Array.of(1, TypeDescription.Array.of(1, Values.INT)),
                    "[[1]]");
        Rig rig = Rig.connected(device, "nesting: 1", "writable: true")) {
      assertThat(Wait.result(rig.writing("A", "[[2]]")).get(0).error())
          .hasMessageContaining("nest at level 2");
      assertThat(rig.write("A[0]", "[2]")).containsExactly("written");
    }
  }
}
