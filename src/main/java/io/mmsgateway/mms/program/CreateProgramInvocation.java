package io.mmsgateway.mms.program;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a program of domains (12.2). */
@Changes
public interface CreateProgramInvocation {
  /**
   * A monitorType asks to hear when it stops running: for good if true, else on this association.
   */
  record Request(
      @Tag(0) String programInvocationName,
      @Tag(1) List<String> listOfDomainNames,
      @Tag(2) @Default("true") boolean reusable,
      @Tag(3) @Needs(services = {"eventNotification", "getProgramInvocationAttributes"})
          @Nullable Boolean monitorType)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
