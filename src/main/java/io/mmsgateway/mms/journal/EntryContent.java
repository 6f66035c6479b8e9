package io.mmsgateway.mms.journal;

import io.mmsgateway.ber.BerReader;
import io.mmsgateway.ber.BerTag;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Before2003;
import io.mmsgateway.mms.asn1.Coded;
import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Output;
import io.mmsgateway.mms.asn1.Refined;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.TimeOfDay;
import io.mmsgateway.mms.event.ConditionState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a journal entry says (23.8.1). */
public record EntryContent(@Tag(0) TimeOfDay occurrenceTime, Form entryForm) {
  public sealed interface Form {}

  @Tag(2)
  @Name("data")
  public record Recorded(
      @Tag(0) @Nullable Event event, @Tag(1) @Nullable List<JournalVariable> listOfVariables)
      implements Form {}

  @Tag(value = 3, explicit = true)
  @Before2003(3)
  @Name("annotation")
  public record Remark(String value) implements Form {}

  public record Event(@Tag(0) ObjectName eventConditionName, @Tag(1) ConditionState currentState) {}

  @Coded(EitherEdition.class)
  public record JournalVariable(String variableTag, Data valueSpecification) {}

  /** Before 2003 the two are tagged. */
  record TaggedVariable(@Tag(0) String variableTag, @Tag(1) Data valueSpecification) {}

  /** Only the first field tells the editions apart: a tagged value looks like an array of one. */
  static final class EitherEdition extends Refined<JournalVariable> {
    EitherEdition() {
      super(JournalVariable.class);
    }

    @Override
    public JournalVariable read(BerReader in) {
      if (in.lookAhead().enter().peek() != BerTag.context(0)) {
        return super.read(in);
      }
      TaggedVariable older = Syntaxes.of(TaggedVariable.class).read(in);
      return new JournalVariable(older.variableTag(), older.valueSpecification());
    }

    @Override
    public void write(Output out, int tag, JournalVariable variable) {
      if (out.version() < Output.VERSION_2003) {
        Syntaxes.of(TaggedVariable.class)
            .write(
                out,
                tag,
                new TaggedVariable(variable.variableTag(), variable.valueSpecification()));
      } else {
        super.write(out, tag, variable);
      }
    }
  }
}
