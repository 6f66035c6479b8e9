package io.mmsgateway.mms.semaphore;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Tag;
import org.jspecify.annotations.Nullable;

/** Counts a semaphore's tokens (16.6). */
public interface ReportSemaphoreStatus {
  record Request(ObjectName value) implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(0) boolean mmsDeletable,
      @Tag(1) @Name("class") SemaphoreClass semaphoreClass,
      @Tag(2) long numberOfTokens,
      @Tag(3) long numberOfOwnedTokens,
      @Tag(4) long numberOfHungTokens,
      @Tag(5) @Nullable String accessControlList)
      implements ConfirmedResponse {}

  enum SemaphoreClass {
    TOKEN,
    POOL
  }
}
