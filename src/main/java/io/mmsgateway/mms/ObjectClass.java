package io.mmsgateway.mms;

import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.CamelCase;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;

/** The class of an MMS object (7.5.4). */
public sealed interface ObjectClass {
  ObjectClass NAMED_VARIABLE = new BasicObjectClass(Basic.NAMED_VARIABLE);
  ObjectClass DOMAIN = new BasicObjectClass(Basic.DOMAIN);

  @Tag(0)
  record BasicObjectClass(Basic value) implements ObjectClass {}

  @Tag(1)
  @Needs(BuildingBlock.CSPI)
  record CsObjectClass(Companion value) implements ObjectClass {}

  @CamelCase
  enum Basic {
    NAMED_VARIABLE,
    SCATTERED_ACCESS,
    NAMED_VARIABLE_LIST,
    NAMED_TYPE,
    SEMAPHORE,
    EVENT_CONDITION,
    EVENT_ACTION,
    EVENT_ENROLLMENT,
    JOURNAL,
    DOMAIN,
    PROGRAM_INVOCATION,
    OPERATOR_STATION,
    DATA_EXCHANGE,
    ACCESS_CONTROL_LIST
  }

  @CamelCase
  enum Companion {
    EVENT_CONDITION_LIST,
    UNIT_CONTROL
  }
}
