package io.mmsgateway.mms.unit;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the next pieces of a unit (13.5). */
@Needs(BuildingBlock.CSPI)
public interface UnitControlUpload {
  record Request(@Tag(0) String unitControlName, @Nullable Position continueAfter)
      implements ConfirmedRequest<Response> {}

  record Response(@Tag(0) List<ControlElement> controlElements, @Nullable Position nextElement)
      implements ConfirmedResponse {}

  /** What is to be sent next. */
  sealed interface Position {}

  @Tag(1)
  record Domain(String value) implements Position {}

  @Tag(2)
  record UlsmID(int value) implements Position {}

  @Tag(3)
  record ProgramInvocation(String value) implements Position {}
}
