package io.mmsgateway.mms.variable;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.data.TypeSpecification;

/** Gives a type a name (14.15). */
@Changes
@Needs(BuildingBlock.VNAM)
public interface DefineNamedType {
  record Request(ObjectName typeName, TypeSpecification typeSpecification)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
