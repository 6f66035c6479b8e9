package io.mmsgateway.mms.variable;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.DataAccessError;
import java.util.List;

/** Writes variables (14.7). */
@Changes
public interface Write {
  static Request of(List<ListedVariable> variables, List<Data> values) {
    return new Request(new VariableAccessSpecification.ListOfVariable(variables), values);
  }

  record Request(
      VariableAccessSpecification variableAccessSpecification, @Tag(0) List<Data> listOfData)
      implements ConfirmedRequest<Response> {}

  record Response(List<Result> value) implements ConfirmedResponse {}

  sealed interface Result {}

  @Tag(0)
  record Failure(DataAccessError value) implements Result {}

  @Tag(1)
  record Success() implements Result {}
}
