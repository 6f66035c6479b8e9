package io.mmsgateway.mms.variable;

import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;

/** One selection of a part of a variable (14.3.1). The standard's type is a list of these. */
public sealed interface AlternateAccess {
  record Unnamed(Selection value) implements AlternateAccess {}

  @Tag(5)
  @Needs(BuildingBlock.STR2)
  record Named(@Tag(0) String componentName, Selection access) implements AlternateAccess {}

  sealed interface Selection {}

  /** Selects a part, and goes on within it. */
  @Tag(0)
  record SelectAlternateAccess(Inner accessSelection, List<AlternateAccess> alternateAccess)
      implements Selection {}

  /** Selects a part, whole. */
  record SelectAccess(Last value) implements Selection {}

  sealed interface Inner {
    @Tag(0)
    @Needs(BuildingBlock.STR2)
    record Component(String value) implements Inner {}

    @Tag(1)
    @Needs(BuildingBlock.STR1)
    record Index(long value) implements Inner {}

    @Tag(2)
    @Needs(BuildingBlock.STR1)
    record IndexRange(@Tag(0) long lowIndex, @Tag(1) long numberOfElements) implements Inner {}

    @Tag(3)
    record AllElements() implements Inner {}
  }

  sealed interface Last {
    @Tag(1)
    @Needs(BuildingBlock.STR2)
    record Component(String value) implements Last {}

    @Tag(2)
    @Needs(BuildingBlock.STR1)
    record Index(long value) implements Last {}

    @Tag(3)
    @Needs(BuildingBlock.STR1)
    record IndexRange(@Tag(0) long lowIndex, @Tag(1) long numberOfElements) implements Last {}

    @Tag(4)
    record AllElements() implements Last {}

    /** The same selection; the two types differ only in their tags. */
    default Inner asInner() {
      if (this instanceof IndexRange range) {
        return new Inner.IndexRange(range.lowIndex(), range.numberOfElements());
      }
      if (this instanceof Index index) {
        return new Inner.Index(index.value());
      }
      return this instanceof Component component
          ? new Inner.Component(component.value())
          : new Inner.AllElements();
    }
  }
}
