package io.mmsgateway.mms.program;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks for a program's state and domains (12.9). */
public interface GetProgramInvocationAttributes {
  record Request(String value) implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(0) ProgramState state,
      @Tag(1) List<String> listOfDomainNames,
      @Tag(2) boolean mmsDeletable,
      @Tag(3) boolean reusable,
      @Tag(4) boolean monitor,
      ExecutionArgument.Reported executionArgument,
      @Tag(6) @Nullable String accessControlList)
      implements ConfirmedResponse {}
}
