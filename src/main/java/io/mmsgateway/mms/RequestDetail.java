package io.mmsgateway.mms;

import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.event.DisplayEnhancement;
import io.mmsgateway.mms.program.Resume;
import io.mmsgateway.mms.program.RobotProgram;
import io.mmsgateway.mms.program.Start;
import org.jspecify.annotations.Nullable;

/**
 * What a companion standard adds to a request (7.1.3). Each alternative is named after its service.
 */
public sealed interface RequestDetail {
  @Tag(38)
  @Name("createProgramInvocation")
  @Needs(BuildingBlock.CSR)
  record OfCreate(RobotProgram.Role value) implements RequestDetail {}

  @Tag(40)
  @Name("start")
  @Needs(BuildingBlock.CSR)
  record OfStart(Start.Detail value) implements RequestDetail {}

  @Tag(42)
  @Name("resume")
  @Needs(BuildingBlock.CSR)
  record OfResume(Resume.Detail value) implements RequestDetail {}

  @Tag(47)
  @Name("defineEventCondition")
  @Needs(BuildingBlock.CSPI)
  record OfDefineCondition(DisplayEnhancement value) implements RequestDetail {}

  @Tag(51)
  @Name("alterEventConditionMonitoring")
  @Needs(BuildingBlock.CSPI)
  record OfAlterCondition(DisplayEnhancement.@Nullable Change changeDisplay)
      implements RequestDetail {}

  @Tag(57)
  @Name("defineEventEnrollment")
  @Needs(BuildingBlock.CSPI)
  record OfDefineEnrollment(DisplayEnhancement value) implements RequestDetail {}

  @Tag(59)
  @Name("alterEventEnrollment")
  @Needs(BuildingBlock.CSPI)
  record OfAlterEnrollment(DisplayEnhancement.@Nullable Change changeDisplay)
      implements RequestDetail {}
}
