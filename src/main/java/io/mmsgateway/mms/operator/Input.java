package io.mmsgateway.mms.operator;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks an operator for a line of text (17.2). */
@Changes
public interface Input {
  /** The time-out is in seconds. */
  record Request(
      @Tag(0) String operatorStationName,
      @Tag(1) @Default("true") boolean echo,
      @Tag(2) @Needs(services = "output") @Nullable List<String> listOfPromptData,
      @Tag(3) @Nullable Long inputTimeOut)
      implements ConfirmedRequest<Response> {}

  record Response(String value) implements ConfirmedResponse {}
}
