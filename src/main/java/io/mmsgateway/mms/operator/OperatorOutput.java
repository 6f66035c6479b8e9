package io.mmsgateway.mms.operator;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;

/** Shows text to an operator (17.3). */
@Changes
@Name("output")
public interface OperatorOutput {
  record Request(@Tag(0) String operatorStationName, @Tag(1) List<String> listOfOutputData)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
