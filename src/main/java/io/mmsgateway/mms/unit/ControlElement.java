package io.mmsgateway.mms.unit;

import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.domain.LoadData;
import io.mmsgateway.mms.program.ProgramState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a unit: of one of its domains, or one of its programs (13.2). */
public sealed interface ControlElement {
  @Tag(value = 0, explicit = true)
  record BeginDomainDef(
      @Tag(1) String domainName,
      @Tag(2) List<String> capabilities,
      @Tag(3) boolean sharable,
      @Tag(4) @Nullable LoadData loadData)
      implements ControlElement {}

  @Tag(value = 1, explicit = true)
  record ContinueDomainDef(@Tag(1) String domainName, @Tag(3) LoadData loadData)
      implements ControlElement {}

  @Tag(2)
  record EndDomainDef(String value) implements ControlElement {}

  @Tag(3)
  record PiDefinition(
      @Tag(0) String piName,
      @Tag(1) List<String> listOfDomains,
      @Tag(2) @Default("true") boolean reusable,
      @Tag(3) @Nullable Boolean monitorType,
      @Tag(4) @Nullable ProgramState piState)
      implements ControlElement {}

  /** The domain or program that it is about. */
  default String subject() {
    if (this instanceof BeginDomainDef begin) {
      return begin.domainName();
    }
    if (this instanceof ContinueDomainDef more) {
      return more.domainName();
    }
    return this instanceof EndDomainDef end ? end.value() : ((PiDefinition) this).piName();
  }

  /** The load data that it carries, or null. */
  default @Nullable LoadData piece() {
    return this instanceof BeginDomainDef begin
        ? begin.loadData()
        : this instanceof ContinueDomainDef more ? more.loadData() : null;
  }
}
