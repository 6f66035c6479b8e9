package io.mmsgateway.mms;

import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.program.ProgramState;

/** Where a service of unit control or of event condition lists stopped (7.4.2). */
public sealed interface AdditionalError {
  @Tag(0)
  record DefineEcl(ObjectName value) implements AdditionalError {}

  @Tag(1)
  record AddECLReference(ObjectName value) implements AdditionalError {}

  @Tag(2)
  record RemoveECLReference(Reference value) implements AdditionalError {}

  @Tag(3)
  record InitiateUC(Part value) implements AdditionalError {}

  @Tag(4)
  record StartUC(@Tag(0) String programInvocationName, @Tag(1) ProgramState programInvocationState)
      implements AdditionalError {}

  @Tag(5)
  record StopUC(@Tag(0) String programInvocationName, @Tag(1) ProgramState programInvocationState)
      implements AdditionalError {}

  @Tag(6)
  record DeleteUC(Part value) implements AdditionalError {}

  @Tag(7)
  record LoadUCFromFile(FilePart value) implements AdditionalError {}

  sealed interface Reference {}

  @Tag(0)
  record EventCondition(ObjectName value) implements Reference {}

  @Tag(1)
  record EventConditionList(ObjectName value) implements Reference {}

  sealed interface Part {}

  @Tag(0)
  record Domain(String value) implements Part {}

  @Tag(1)
  record ProgramInvocation(String value) implements Part {}

  sealed interface FilePart {}

  @Tag(0)
  record None() implements FilePart {}

  @Tag(1)
  @Name("domain")
  record FileDomain(String value) implements FilePart {}

  @Tag(2)
  @Name("programInvocation")
  record FileProgram(String value) implements FilePart {}
}
