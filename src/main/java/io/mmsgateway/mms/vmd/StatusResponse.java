package io.mmsgateway.mms.vmd;

import io.mmsgateway.ber.BitString;
import io.mmsgateway.mms.asn1.Coded;
import io.mmsgateway.mms.asn1.Output;
import io.mmsgateway.mms.asn1.Refined;
import io.mmsgateway.mms.asn1.Tag;
import org.jspecify.annotations.Nullable;

/** How a device is doing (10.2). */
@Coded(StatusResponse.ByVersion.class)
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

  /** Version 0 does not have the last logical status (NIST, A.4.1). */
  static final class ByVersion extends Refined<StatusResponse> {
    ByVersion() {
      super(StatusResponse.class);
    }

    @Override
    public void write(Output out, int tag, StatusResponse status) {
      boolean unknown =
          out.version() == 0 && status.vmdLogicalStatus() == Logical.SUPPORT_SERVICES_ALLOWED;
      super.write(
          out,
          tag,
          unknown
              ? new StatusResponse(
                  Logical.STATE_CHANGES_ALLOWED, status.vmdPhysicalStatus(), status.localDetail())
              : status);
    }
  }
}
