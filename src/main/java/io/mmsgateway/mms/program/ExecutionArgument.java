package io.mmsgateway.mms.program;

import io.mmsgateway.mms.EmbeddedPdv;
import io.mmsgateway.mms.External;
import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Output;
import io.mmsgateway.mms.asn1.Tag;

/** What a program is started or resumed with (12.4). */
public sealed interface ExecutionArgument {
  /** The same, as GetProgramInvocationAttributes tags it (12.9). */
  sealed interface Reported {}

  @Tag(1)
  record SimpleString(String value) implements ExecutionArgument {}

  @Tag(5)
  @Name("simpleString")
  record ReportedString(String value) implements Reported {}

  record EncodedString(External value) implements ExecutionArgument, Reported {}

  @Needs(version = Output.VERSION_2003)
  record EmbeddedString(EmbeddedPdv value) implements ExecutionArgument, Reported {}
}
