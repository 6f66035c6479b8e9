package io.mmsgateway.mms.exchange;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ExplicitTag;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.data.TypeSpecification;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks for the types of a procedure's arguments and results (15.3). */
@ExplicitTag(ExplicitTag.On.RESPONSE)
public interface GetDataExchangeAttributes {
  record Request(ObjectName value) implements ConfirmedRequest<Response> {}

  /** Before 2003 the types may be names. */
  record Response(
      @Tag(0) boolean inUse,
      @Tag(1) List<TypeSpecification> listOfRequestTypeDescriptions,
      @Tag(2) List<TypeSpecification> listOfResponseTypeDescriptions,
      @Tag(3) @Nullable String programInvocation,
      @Tag(4) @Nullable String accessControlList)
      implements ConfirmedResponse {}
}
