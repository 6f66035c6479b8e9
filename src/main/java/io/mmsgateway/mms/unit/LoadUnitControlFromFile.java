package io.mmsgateway.mms.unit;

import io.mmsgateway.mms.ApplicationReference;
import io.mmsgateway.mms.CallsBack;
import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.file.FileName;
import org.jspecify.annotations.Nullable;

/** Has the device load a unit from a file (13.12). */
@Changes
@Needs(BuildingBlock.CSPI)
@CallsBack
public interface LoadUnitControlFromFile {
  record Request(
      @Tag(0) String unitControlName,
      @Tag(1) FileName fileName,
      @Tag(2) @Needs(BuildingBlock.TPY) @Nullable ApplicationReference thirdParty)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
