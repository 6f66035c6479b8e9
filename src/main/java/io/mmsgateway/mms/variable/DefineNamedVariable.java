package io.mmsgateway.mms.variable;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.data.TypeSpecification;
import org.jspecify.annotations.Nullable;

/** Gives an address a name (14.10). */
@Changes
@Needs({BuildingBlock.VNAM, BuildingBlock.VADR})
public interface DefineNamedVariable {
  record Request(
      @Tag(0) ObjectName variableName,
      @Tag(1) Address address,
      @Tag(2) @Nullable TypeSpecification typeSpecification)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
