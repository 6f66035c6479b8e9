package io.mmsgateway.mms.variable;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;

/** Creates a named variable list (14.12). */
@Changes
@Needs({BuildingBlock.VNAM, BuildingBlock.VLIS})
public interface DefineNamedVariableList {
  record Request(ObjectName variableListName, @Tag(0) List<ListedVariable> listOfVariable)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
