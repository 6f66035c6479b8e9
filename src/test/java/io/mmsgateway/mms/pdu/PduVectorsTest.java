package io.mmsgateway.mms.pdu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.event.EventNotification;
import io.mmsgateway.testing.ScriptedDevice;
import io.mmsgateway.testing.Values;
import io.netty.buffer.ByteBufUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The octets here are worked out from the productions of ISO 9506-2, not taken from our encoder.
 */
class PduVectorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a005 020101 8200 | {'confirmedRequestPDU':{'invokeID':1,'service':{'identify':{}}}}
      a006 020101 800101 | {'confirmedRequestPDU':{'invokeID':1,'service':{'status':true}}}
      a012 020102 a10d a003800100 a103810144 820158 | {'confirmedRequestPDU':{'invokeID':2,'service':{'getNameList':{'objectClass':{'basicObjectClass':'namedVariable'},'objectScope':{'domainSpecific':'D'},'continueAfter':'X'}}}}
      a10a 020102 a105 a0031a0141 | {'confirmedResponsePDU':{'invokeID':2,'service':{'getNameList':{'listOfIdentifier':['A'],'moreFollows':true}}}}
      a021 020103 a41c a11a a018 3016 a008a1061a01441a0156 a50a a008 810102 3003 810173 | {'confirmedRequestPDU':{'invokeID':3,'service':{'read':{'specificationWithResult':false,'variableAccessSpecification':{'listOfVariable':[{'variableSpecification':{'name':'D/V'},'alternateAccess':[{'unnamed':{'selectAlternateAccess':{'accessSelection':{'index':2},'alternateAccess':[{'unnamed':{'selectAccess':{'component':'s'}}}]}}}]}]}}}}}
      a111 020103 a40c a10a 80010a 8705083fc00000 | {'confirmedResponsePDU':{'invokeID':3,'service':{'read':{'listOfAccessResult':[{'failure':'object-non-existent'},{'success':{'floatingPoint':1.5}}]}}}}
      a013 020104 a50e a0073005a003820156 a003830101 | {'confirmedRequestPDU':{'invokeID':4,'service':{'write':{'variableAccessSpecification':{'listOfVariable':[{'variableSpecification':{'name':'@V'}}]},'listOfData':[{'boolean':true}]}}}}
      a00a 020105 a605 a003800156 | {'confirmedRequestPDU':{'invokeID':5,'service':{'getVariableAccessAttributes':{'name':'V'}}}}
      a017 020106 bf3911 a003820145 a103800143 82020114 830101 | {'confirmedRequestPDU':{'invokeID':6,'service':{'defineEventEnrollment':{'eventEnrollmentName':'@E','eventConditionName':'C','eventConditionTransitions':['active-to-idle','idle-to-active'],'alarmAcknowledgmentRule':'simple'}}}}
      a00b 020107 bf3a05 a003820145 | {'confirmedRequestPDU':{'invokeID':7,'service':{'deleteEventEnrollment':{'specific':['@E']}}}}
      a20a 800109 a205 a003870102 | {'confirmedErrorPDU':{'invokeID':9,'serviceError':{'errorClass':{'access':'object-non-existent'}}}}
      a31a a218 a003820145 a103800143 820110 830102 a403810107 860101 | {'unconfirmedPDU':{'service':{'eventNotification':{'eventEnrollmentName':'@E','eventConditionName':'C','severity':16,'currentState':'active','transitionTime':{'timeSequenceIdentifier':7},'notificationLost':true}}}}
      a308 a106 800101 810102 | {'unconfirmedPDU':{'service':{'unsolicitedStatus':{'vmdLogicalStatus':'no-state-changes-allowed','vmdPhysicalStatus':'inoperable'}}}}
      a403 850101 | {'rejectPDU':{'rejectReason':{'pduError':'invalid-pdu'}}}
      850500ffffffff | {'cancelRequestPDU':4294967295}
      8b00 | {'concludeRequestPDU':{}}
      """)
  void bothWays(String octets, String json) {
    String hex = octets.replace(" ", "");
    Pdu pdu = Syntaxes.of(Pdu.class).fromJson(Values.json(json));
    assertThat(ByteBufUtil.hexDump(PduCodec.DEFAULT.encode(pdu))).isEqualTo(hex);
    assertThat(Values.text(Syntaxes.of(Pdu.class).toJson(decode(hex)))).isEqualTo(json);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a105 a003870103", "a107 a105a003870103"})
  void aFailedActionIsReadInBothEditions(String failure) {
    EventNotification.ActionResult action = eventWithAction(failure).actionResult();
    assertThat(((EventNotification.Failure) action.successOrFailure()).serviceError().code())
        .isEqualTo("object-access-denied");
  }

  @Test
  void anUnreadableActionDoesNotCostTheEvent() {
    assertThat(eventWithAction("a003 9f7000"))
        .extracting(EventNotification::severity, EventNotification::actionResult)
        .containsExactly(16L, null);
  }

  @Test
  void fieldsOfLaterEditionsAreSkippedButMisplacedOnesAreNot() {
    assertThat(decode("a10d020101a008800100810100" + "8900")).isInstanceOf(Pdu.Response.class);
    assertThatThrownBy(() -> decode("a10e020101a009800100810100" + "800101"))
        .hasMessageContaining("vmdLogicalStatus is repeated or out of order");
  }

  private static EventNotification eventWithAction(String outcome) {
    Pdu pdu =
        decode(
            ScriptedDevice.tlv(
                "a3",
                ScriptedDevice.tlv(
                    "a2",
                    "a003820145 a103800143 820110 a403810107",
                    ScriptedDevice.tlv("a8", "800141", outcome))));
    return ((UnconfirmedService.Event) ((Pdu.Unconfirmed) pdu).service()).value();
  }

  private static Pdu decode(String hex) {
    return PduCodec.DEFAULT.decode(Octets.ofHex(hex).toBuffer());
  }
}
