package io.mmsgateway.mms.semaphore;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists a pool semaphore's named tokens (16.7). */
public interface ReportPoolSemaphoreStatus {
  record Request(@Tag(0) ObjectName semaphoreName, @Tag(1) @Nullable String nameToStartAfter)
      implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(0) List<Token> listOfNamedTokens, @Tag(1) @Default("true") boolean moreFollows)
      implements ConfirmedResponse {}

  sealed interface Token {}

  @Tag(0)
  record FreeNamedToken(String value) implements Token {}

  @Tag(1)
  record OwnedNamedToken(String value) implements Token {}

  @Tag(2)
  record HungNamedToken(String value) implements Token {}
}
