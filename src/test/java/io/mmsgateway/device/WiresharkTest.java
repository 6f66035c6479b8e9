package io.mmsgateway.device;

import static io.mmsgateway.testing.Values.structure;
import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.config.Variable;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.pdu.UnconfirmedService;
import io.mmsgateway.mms.vmd.StatusResponse;
import io.mmsgateway.outbox.MessageKind;
import io.mmsgateway.simulator.Behaviour;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.FaultProxy;
import io.mmsgateway.testing.Tshark;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Wireshark judges the octets of both our roles. */
class WiresharkTest {
  @Test
  void aWholeConversationDissects(@TempDir Path directory) throws IOException {
    Tshark tshark = new Tshark(directory, converse());
    assertThat(tshark.complaints()).isEmpty();
    assertThat(
            tshark.fields(
                "cotp.type == 0x0e || cotp.type == 0x0d", "cotp.tpdu_size", "cotp.dst-tsap-bytes"))
        .containsExactly("8192|0001", "1024|0001");
    assertThat(
            tshark.fields(
                "acse.aarq_element",
                "ses.called_session_selector",
                "pres.called_presentation_selector",
                "acse.aSO_context_name",
                "acse.ap_title_form2",
                "acse.mechanism_name",
                "acse.charstring",
                "mms.localDetailCalling",
                "mms.proposedMaxServOutstandingCalling"))
        .containsExactly("0001|00000001|1.0.9506.2.3|1.1.1.999.1,1.1.1.999|2.2.3.1|secret|65000|5");
    assertThat(
            tshark.fields(
                "acse.aare_element",
                "acse.result",
                "mms.localDetailCalled",
                "mms.negociatedMaxServOutstandingCalling",
                "mms.negociatedParameterCBB"))
        .containsExactly("0|9000|3|ffa0");
    assertThat(
            tshark.fields("mms.confirmedServiceResponse == 2", "mms.vendorName", "mms.modelName"))
        .containsExactly("MMS Gateway|Simulator");
    assertThat(
            tshark.fields(
                "mms.confirmedServiceRequest == 57",
                "mms.domainId",
                "mms.itemId",
                "mms.eventConditionTransition",
                "mms.alarmAcknowledgementRule"))
        .containsExactly("Oven|Hot|fe|1");
    assertThat(
            tshark.fields("mms.confirmedServiceResponse == 1", "mms.Identifier", "mms.moreFollows"))
        .containsExactly("Oven|0");
    assertThat(
            tshark.fields(
                "mms.confirmedServiceResponse == 6 && mms.componentName",
                "mms.numberOfElements",
                "mms.componentName"))
        .containsExactly("2|on,count");
    assertThat(
            tshark.fields(
                "mms.confirmedServiceRequest == 5 && mms.index",
                "mms.itemId",
                "mms.index",
                "mms.component",
                "mms.integer"))
        .containsExactly("Zones|1|count|-300");
    assertThat(
            tshark.fields(
                "mms.confirmedServiceResponse == 4 && mms.failure",
                "mms.floating_point",
                "mms.failure",
                "mms.utc_time"))
        .singleElement()
        .asString()
        .startsWith("0841ac0000|10|Jan  2, 2026 03:04:05.5000");
    assertThat(
            tshark.fields(
                "cotp.segment.count > 2 && mms",
                "mms.confirmedServiceRequest",
                "mms.confirmedServiceResponse"))
        .containsExactly("5|", "|4");
    assertThat(tshark.fields("mms.informationReport_element", "mms.itemId", "mms.floating_point"))
        .containsExactly("Batch|0841ac0000");
    assertThat(tshark.fields("mms.unsolicitedStatus_element", "mms.vmdPhysicalStatus"))
        .containsExactly("2");
    assertThat(tshark.fields("mms.eventNotification_element", "mms.severity", "mms.currentState"))
        .containsExactly("16|2");
    assertThat(tshark.fields("mms.confirmed_ErrorPDU_element", "mms.access")).containsExactly("2");
    assertThat(
            tshark.fields(
                "mms.conclude_RequestPDU_element || mms.conclude_ResponsePDU_element || acse.rlrq_element || acse.rlre_element",
                "ses.type"))
        .containsExactly("1,1", "1,1", "9", "10");
  }

  private static List<FaultProxy.Chunk> converse() throws IOException {
    try (TestDevice device =
            new TestDevice(
                    new Behaviour()
                        .version(1)
                        .password("secret")
                        .tpduSize(1024)
                        .pduSize(9000)
                        .window(3))
                .add("Oven/Temperature", Values.FLOAT, "21.5")
                .add("Oven/Since", new TypeDescription.Utc(), "'2026-01-02T03:04:05.500Z'")
                .add(
                    "Oven/Zones",
                    TypeDescription.Array.of(
                        2, structure("on", new TypeDescription.Bool(), "count", Values.INT)),
                    "[{'on':true,'count':1},{'on':false,'count':2}]")
                .add("Oven/Log", new TypeDescription.OctetString(-5000), "''")
                .addList("Oven/Batch", "Oven/Temperature")
                .addCondition("Oven/Hot", 16);
        Rig rig =
            Rig.connected(
                device,
                "password: secret",
                "writable: true",
                "events: [Oven/Hot]",
                "pool: {max: 1}")) {
      Wait.result(rig.device.list(ObjectClass.DOMAIN));
      rig.read(List.of("Oven/Temperature", "Oven/Missing", "Oven/Since"));
      rig.write("Oven/Zones[1].count", "-300");
      rig.write("Oven/Log", "'" + "ab".repeat(4000) + "'");
      rig.read("Oven/Log");
      Wait.failure(rig.device.type(Variable.parse("Oven/Missing")));
      device.report("Oven/Batch");
      device.broadcast(
          new UnconfirmedService.UnsolicitedStatus(
              new StatusResponse(
                  StatusResponse.Logical.STATE_CHANGES_ALLOWED,
                  StatusResponse.Physical.INOPERABLE,
                  null)));
      device.raise("Oven/Hot", true);
      rig.awaitMessages(MessageKind.EVENT, 1);
      rig.devices.close();
      return rig.proxy.recorded();
    }
  }
}
