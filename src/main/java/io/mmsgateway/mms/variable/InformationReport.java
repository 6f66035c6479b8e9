package io.mmsgateway.mms.variable;

import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.data.AccessResult;
import java.util.List;

/** Values that a device sends unasked (14.8). */
public record InformationReport(
    VariableAccessSpecification variableAccessSpecification,
    @Tag(0) List<AccessResult> listOfAccessResult) {}
