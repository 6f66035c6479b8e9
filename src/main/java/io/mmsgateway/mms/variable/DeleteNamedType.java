package io.mmsgateway.mms.variable;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Deletes named types (14.17). */
@Changes
@Needs(BuildingBlock.VNAM)
public interface DeleteNamedType {
  record Request(
      @Tag(0) @Default("\"specific\"") ScopeOfDelete scopeOfDelete,
      @Tag(1) @Nullable List<ObjectName> listOfTypeName,
      @Tag(2) @Nullable String domainName)
      implements ConfirmedRequest<Response> {}

  record Response(@Tag(0) long numberMatched, @Tag(1) long numberDeleted)
      implements ConfirmedResponse {}
}
