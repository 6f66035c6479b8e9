package io.mmsgateway.mms;

import io.mmsgateway.mms.asn1.Before2003;
import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.event.GetEventConditionAttributes;
import io.mmsgateway.mms.program.RobotProgram;
import io.mmsgateway.mms.vmd.RobotStatus;

/**
 * What a companion standard adds to a response (7.3.3). Each alternative is named after its
 * service.
 */
public sealed interface ResponseDetail {
  @Tag(value = 0, explicit = true)
  @Before2003(0)
  @Name("status")
  record OfStatus(RobotStatus value) implements ResponseDetail {}

  @Tag(45)
  @Name("getProgramInvocationAttributes")
  record OfProgram(RobotProgram value) implements ResponseDetail {}

  @Tag(49)
  @Before2003(value = 49, explicit = true)
  @Name("getEventConditionAttributes")
  record OfCondition(GetEventConditionAttributes.Detail value) implements ResponseDetail {}
}
