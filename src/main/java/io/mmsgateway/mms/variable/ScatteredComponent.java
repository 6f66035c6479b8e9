package io.mmsgateway.mms.variable;

import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One component of a scattered access (annex E). */
public record ScatteredComponent(
    @Tag(0) @Nullable String componentName,
    @Tag(1) VariableSpecification variableSpecification,
    @Tag(2) @Needs(BuildingBlock.VALT) @Nullable List<AlternateAccess> alternateAccess) {}
