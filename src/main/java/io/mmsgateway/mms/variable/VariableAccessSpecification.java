package io.mmsgateway.mms.variable;

import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;

/** The variables of a Read, a Write or an InformationReport (14.5.1). */
public sealed interface VariableAccessSpecification {
  @Tag(0)
  record ListOfVariable(List<ListedVariable> value) implements VariableAccessSpecification {}

  @Tag(1)
  @Needs(BuildingBlock.VLIS)
  record VariableListName(ObjectName value) implements VariableAccessSpecification {}
}
