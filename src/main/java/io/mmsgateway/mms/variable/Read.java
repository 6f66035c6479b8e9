package io.mmsgateway.mms.variable;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.data.AccessResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads variables (14.6). */
public interface Read {
  static Request of(List<ListedVariable> variables) {
    return new Request(false, new VariableAccessSpecification.ListOfVariable(variables));
  }

  record Request(
      @Tag(0) @Default("false") boolean specificationWithResult,
      @Tag(1) VariableAccessSpecification variableAccessSpecification)
      implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(0) @Nullable VariableAccessSpecification variableAccessSpecification,
      @Tag(1) List<AccessResult> listOfAccessResult)
      implements ConfirmedResponse {}
}
