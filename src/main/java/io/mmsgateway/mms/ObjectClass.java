package io.mmsgateway.mms;

import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.CamelCase;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;

/** The class of an MMS object (7.5.4). */
public sealed interface ObjectClass {
  ObjectClass NAMED_VARIABLE = new BasicObjectClass(Basic.NAMED_VARIABLE);
  ObjectClass NAMED_VARIABLE_LIST = new BasicObjectClass(Basic.NAMED_VARIABLE_LIST);
  ObjectClass DOMAIN = new BasicObjectClass(Basic.DOMAIN);
  ObjectClass PROGRAM = new BasicObjectClass(Basic.PROGRAM_INVOCATION);
  ObjectClass JOURNAL = new BasicObjectClass(Basic.JOURNAL);
  ObjectClass UNIT = new CsObjectClass(Companion.UNIT_CONTROL);

  @Tag(0)
  record BasicObjectClass(Basic value) implements ObjectClass {}

  @Tag(1)
  @Needs(BuildingBlock.CSPI)
  record CsObjectClass(Companion value) implements ObjectClass {}

  @CamelCase
  enum Basic {
    @Needs(BuildingBlock.VNAM)
    NAMED_VARIABLE,
    @Needs(BuildingBlock.VSCA)
    SCATTERED_ACCESS,
    @Needs(BuildingBlock.VLIS)
    NAMED_VARIABLE_LIST,
    @Needs(BuildingBlock.VNAM)
    NAMED_TYPE,
    SEMAPHORE,
    EVENT_CONDITION,
    EVENT_ACTION,
    EVENT_ENROLLMENT,
    JOURNAL,
    DOMAIN,
    PROGRAM_INVOCATION,
    OPERATOR_STATION,
    @Needs(version = 2)
    DATA_EXCHANGE,
    @Needs(version = 3)
    ACCESS_CONTROL_LIST
  }

  @CamelCase
  enum Companion {
    EVENT_CONDITION_LIST,
    UNIT_CONTROL
  }
}
