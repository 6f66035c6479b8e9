package io.mmsgateway.mms.access;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the objects under an access control list (9.5). */
public interface ReportAccessControlledObjects {
  record Request(
      @Tag(0) String accessControlList,
      @Tag(1) ObjectClass objectClass,
      @Tag(2) @Nullable ObjectName continueAfter)
      implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(0) List<ObjectName> listOfNames, @Tag(1) @Default("false") boolean moreFollows)
      implements ConfirmedResponse {}
}
