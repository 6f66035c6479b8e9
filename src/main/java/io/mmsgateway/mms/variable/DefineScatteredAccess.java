package io.mmsgateway.mms.variable;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;

/** Makes one structure of several variables (E.2). */
@Changes
@Needs(BuildingBlock.VSCA)
public interface DefineScatteredAccess {
  record Request(
      @Tag(0) ObjectName scatteredAccessName,
      @Tag(1) List<ScatteredComponent> scatteredAccessDescription)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
