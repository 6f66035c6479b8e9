package io.mmsgateway.mms.program;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the program that controls a robot (12.10). */
@Changes
@Needs(BuildingBlock.CSR)
public interface Select {
  record Request(@Tag(0) @Nullable String controlling, @Tag(1) @Nullable List<String> controlled)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
