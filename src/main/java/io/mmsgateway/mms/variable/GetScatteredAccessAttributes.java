package io.mmsgateway.mms.variable;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks for the components of a scattered access (E.3). */
@Needs(BuildingBlock.VSCA)
public interface GetScatteredAccessAttributes {
  record Request(ObjectName value) implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(0) boolean mmsDeletable,
      @Tag(1) List<ScatteredComponent> scatteredAccessDescription,
      @Tag(2) @Nullable String accessControlList)
      implements ConfirmedResponse {}
}
