package io.mmsgateway.mms.variable;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks for the members of a named variable list (14.13). */
@Needs({BuildingBlock.VNAM, BuildingBlock.VLIS})
public interface GetNamedVariableListAttributes {
  record Request(ObjectName value) implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(0) boolean mmsDeletable,
      @Tag(1) List<ListedVariable> listOfVariable,
      @Tag(2) @Nullable String accessControlList)
      implements ConfirmedResponse {}
}
