package io.mmsgateway.mms.variable;

import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element of a list of variables (14.5.1). */
public record ListedVariable(
    VariableSpecification variableSpecification,
    @Tag(5) @Needs(BuildingBlock.VALT) @Nullable List<AlternateAccess> alternateAccess) {
  public static ListedVariable of(ObjectName name) {
    return new ListedVariable(new VariableSpecification.ByName(name), null);
  }
}
