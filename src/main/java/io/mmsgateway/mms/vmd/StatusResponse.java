package io.mmsgateway.mms.vmd;

import io.mmsgateway.ber.BitString;
import io.mmsgateway.mms.asn1.Tag;
import org.jspecify.annotations.Nullable;

/** How a device is doing (10.2). */
public record StatusResponse(
    @Tag(0) Logical vmdLogicalStatus,
    @Tag(1) Physical vmdPhysicalStatus,
    @Tag(2) @Nullable BitString localDetail) {
  public enum Logical {
    STATE_CHANGES_ALLOWED,
    NO_STATE_CHANGES_ALLOWED,
    LIMITED_SERVICES_PERMITTED,
    SUPPORT_SERVICES_ALLOWED
  }

  public enum Physical {
    OPERATIONAL,
    PARTIALLY_OPERATIONAL,
    INOPERABLE,
    NEEDS_COMMISSIONING
  }
}
