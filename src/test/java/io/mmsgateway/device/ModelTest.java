package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.data.UtcTime;
import io.mmsgateway.mms.variable.GetVariableAccessAttributes;
import io.mmsgateway.mms.vmd.GetNameList;
import io.mmsgateway.profile.iec61850.Stamp;
import io.mmsgateway.simulator.TestIed;
import io.mmsgateway.simulator.TestRelay;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelTest {
  @Test
  void whatTheDeviceRefusesCostsNothingElse() throws IOException {
    try (TestRelay relay = new TestRelay();
        Rig rig = Rig.connected(relay)) {
      relay.add("Broken/X", Values.INT, "0");
      relay.bend(
          GetNameList.Request.class,
          (request, usual) ->
              request.objectScope().equals(new GetNameList.DomainSpecific("Broken"))
                      || request.objectClass().equals(ObjectClass.JOURNAL)
                  ? failedFuture(MmsException.of("access", "object-access-denied"))
                  : usual.get());
      relay.bend(
          GetVariableAccessAttributes.Request.class,
          (request, usual) ->
              request.toString().matches(".*MMXU1(\\$MX\\$TotW)?]")
                  ? failedFuture(MmsException.of("definition", "type-unsupported"))
                  : usual.get());

      JsonNode all = Wait.result(rig.device.model().logicalDevices()).get("logicalDevices");
      assertThat(all.at("/0/errors/0/error/code").asText()).isEqualTo("object-access-denied");
      assertThat(Values.text(all.get(1)))
          .contains(
              "'logicalNodes':['RelayLD0/CILO1',",
              "'RelayLD0/LLN0.BR.brcbEvents01'",
              "'dataSets':['RelayLD0/LLN0.Events','RelayLD0/LLN0.Measurements']",
              "'errors':[{'name':'logs'");

      JsonNode node =
          Wait.result(rig.device.model().logicalNode(ObjectName.parse("RelayLD0/MMXU1")));
      assertThat(node.at("/errors/0/name").asText()).isEqualTo("RelayLD0/MMXU1.TotW[MX]");
      assertThat(node.at("/dataObjects/0").findValuesAsText("variable"))
          .containsExactly(
              "RelayLD0/MMXU1.TotVAr.mag.f[MX]",
              "RelayLD0/MMXU1.TotVAr.q[MX]",
              "RelayLD0/MMXU1.TotVAr.t[MX]");
    }
  }

  @Test
  void aDataObjectIsOneAcrossItsConstraints() throws IOException {
    try (TestRelay relay = new TestRelay();
        Rig rig = Rig.connected(relay)) {
      assertThat(
              Values.text(
                  Wait.result(rig.device.model().logicalNode(ObjectName.parse("RelayLD0/CSWI1")))
                      .at("/dataObjects/1/variables")))
          .isEqualTo(
              "['RelayLD0/CSWI1.Pos[ST]','RelayLD0/CSWI1.Pos[CO]','RelayLD0/CSWI1.Pos[CF]']");
    }
  }

  /** The octets are by IEC 61850-8-1: 0x2A is "not synchronized" and ten bits of accuracy. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      10 | 0000000000000    | 0000000000000000 | {'position':'on','quality':'good'}
      01 | 1100000100010    | 3b9aca00fffff02a | {'position':'off','quality':'uncertain','qualityDetail':['old-data','test'],'time':'2001-09-09T01:46:40.999999Z','timeQuality':{'leapSecondsKnown':false,'clockFailure':false,'clockNotSynchronized':true,'accuracy':10}}
      11 | 0110000000101000 | 3b9aca00004189df | {'position':'bad','quality':'bad','qualityDetail':['overflow','substituted','operator-blocked'],'time':'2001-09-09T01:46:40.001Z','timeQuality':{'leapSecondsKnown':true,'clockFailure':true,'clockNotSynchronized':false}}
      00 | 00               | 0000000000000000 | {'position':'intermediate'}
      """)
  void qualityTimeAndPosition(String position, String quality, String time, String expected) {
    ObjectNode sample = Json.object();
    Stamp.of(
            null,
            new Data.Structure(
                List.of(
                    TestIed.bits(position),
                    TestIed.bits(quality),
                    new Data.Utc(new UtcTime(Octets.ofHex(time))))),
            Values.structure(
                "stVal",
                new TypeDescription.BitField(2),
                "q",
                new TypeDescription.BitField(-13),
                "t",
                new TypeDescription.Utc()))
        .addTo(sample);
    assertThat(Values.text(sample)).isEqualTo(expected);
  }
}
