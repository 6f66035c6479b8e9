package io.mmsgateway.mms.variable;

import io.mmsgateway.ber.BerTag;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Coded;
import io.mmsgateway.mms.asn1.Demands;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Output;
import io.mmsgateway.mms.asn1.Refined;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element of a list of variables (14.5.1). */
@Coded(ListedVariable.Direct.class)
public record ListedVariable(
    VariableSpecification variableSpecification,
    @Tag(5) @Needs(BuildingBlock.VALT) @Nullable List<AlternateAccess> alternateAccess) {
  public static ListedVariable of(ObjectName name) {
    return new ListedVariable(new VariableSpecification.ByName(name), null);
  }

  /** Writes a whole variable of a domain without reflection: a Read names a hundred of them. */
  static final class Direct extends Refined<ListedVariable> {
    Direct() {
      super(ListedVariable.class);
    }

    @Override
    public int tag() {
      return BerTag.SEQUENCE;
    }

    @Override
    public void write(Output out, int tag, ListedVariable variable) {
      if (variable.alternateAccess == null
          && variable.variableSpecification instanceof VariableSpecification.ByName whole
          && whole.value() instanceof ObjectName.DomainSpecific name
          && !out.unicode()) {
        out.ber()
            .start(tag)
            .start(BerTag.context(0))
            .start(BerTag.context(1))
            .text(BerTag.VISIBLE_STRING, name.domain())
            .text(BerTag.VISIBLE_STRING, name.item())
            .end()
            .end()
            .end();
      } else {
        super.write(out, tag, variable);
      }
    }

    @Override
    public void needs(ListedVariable variable, Demands demands) {
      if (variable.alternateAccess == null
          && variable.variableSpecification instanceof VariableSpecification.ByName) {
        demands.addBlock(BuildingBlock.VNAM);
      } else {
        super.needs(variable, demands);
      }
    }
  }
}
