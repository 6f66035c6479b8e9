package io.mmsgateway.mms.variable;

import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.data.TypeSpecification;
import java.util.List;

/** Which variable is meant (14.5.2). */
public sealed interface VariableSpecification {
  @Tag(0)
  @Name("name")
  @Needs(BuildingBlock.VNAM)
  record ByName(ObjectName value) implements VariableSpecification {}

  @Tag(1)
  @Name("address")
  @Needs(BuildingBlock.VADR)
  record ByAddress(Address value) implements VariableSpecification {}

  @Tag(2)
  @Needs(BuildingBlock.VADR)
  record VariableDescription(Address address, TypeSpecification typeSpecification)
      implements VariableSpecification {}

  @Tag(3)
  @Needs(BuildingBlock.VSCA)
  record ScatteredAccessDescription(List<ScatteredComponent> value)
      implements VariableSpecification {}

  @Tag(4)
  record Invalidated() implements VariableSpecification {}
}
