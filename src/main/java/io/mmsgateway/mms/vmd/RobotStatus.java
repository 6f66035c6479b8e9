package io.mmsgateway.mms.vmd;

import io.mmsgateway.mms.asn1.Bits;
import io.mmsgateway.mms.asn1.CamelCase;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Names;
import io.mmsgateway.mms.asn1.Tag;
import java.util.Set;

/** What a robot adds to its status (10.2.1). */
public record RobotStatus(
    @Tag(0) @Names("idle loaded ready executing motion-paused manualInterventionRequired")
        int operationState,
    @Tag(1) @Bits(size = 4) Set<Extended> extendedStatus,
    @Tag(2)
        @Bits(size = 4)
        @Default(
            "[\"safetyInterlocksViolated\", \"anyPhysicalResourcePowerOn\", \"allPhysicalResourcesCalibrated\", \"localControl\"]")
        Set<Extended> extendedStatusMask,
    Selected selectedProgramInvocation) {
  @CamelCase
  public enum Extended {
    SAFETY_INTERLOCKS_VIOLATED,
    ANY_PHYSICAL_RESOURCE_POWER_ON,
    ALL_PHYSICAL_RESOURCES_CALIBRATED,
    LOCAL_CONTROL
  }

  public sealed interface Selected {}

  @Tag(3)
  public record ProgramInvocation(String value) implements Selected {}

  @Tag(4)
  public record NoneSelected() implements Selected {}
}
