package io.mmsgateway.mms.data;

import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Range;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A type (ISO/IEC TR 13345, 4.62). A negative size is the most that a value may have, a positive
 * one is exact.
 */
public sealed interface TypeDescription {
  @Tag(1)
  @Needs(BuildingBlock.STR1)
  record Array(
      @Tag(0) @Default("false") boolean packed,
      @Tag(1) long numberOfElements,
      @Tag(2) TypeSpecification elementType)
      implements TypeDescription {
    public static Array of(long count, TypeDescription element) {
      return new Array(false, count, new TypeSpecification.Described(element));
    }
  }

  @Tag(2)
  @Needs(BuildingBlock.STR2)
  record Structure(@Tag(0) @Default("false") boolean packed, @Tag(1) List<Component> components)
      implements TypeDescription {
    public static Structure of(Component... components) {
      return new Structure(false, List.of(components));
    }

    /** The position of a component, or -1. */
    public int indexOf(String name) {
      for (int i = 0; i < components.size(); i++) {
        if (name.equals(components.get(i).componentName())) {
          return i;
        }
      }
      return -1;
    }

    /** The components' names; empty unless each has one of its own. */
    public List<String> names() {
      List<String> names =
          components.stream()
              .map(Component::componentName)
              .filter(Objects::nonNull)
              .distinct()
              .toList();
      return names.size() == components.size() ? names : List.of();
    }
  }

  record Component(
      @Tag(0) @Nullable String componentName, @Tag(1) TypeSpecification componentType) {
    public static Component of(String name, TypeDescription type) {
      return new Component(name, new TypeSpecification.Described(type));
    }
  }

  @Tag(3)
  @Name("boolean")
  record Bool() implements TypeDescription {}

  @Tag(4)
  @Name("bitString")
  record BitField(int value) implements TypeDescription {}

  /** The size is in bits. */
  @Tag(5)
  @Name("integer")
  record Signed(@Range(max = 255) long value) implements TypeDescription {}

  @Tag(6)
  record Unsigned(@Range(max = 255) long value) implements TypeDescription {}

  @Tag(7)
  @Name("floatingPoint")
  record Floating(@Range(max = 255) long formatWidth, @Range(max = 255) long exponentWidth)
      implements TypeDescription {}

  @Tag(8)
  @Name("real")
  @Needs(BuildingBlock.REAL)
  record RealNumber(@Tag(0) int base, @Tag(1) int exponent, @Tag(2) int mantissa)
      implements TypeDescription {}

  @Tag(9)
  record OctetString(int value) implements TypeDescription {}

  @Tag(10)
  record VisibleString(int value) implements TypeDescription {}

  @Tag(11)
  @Name("generalizedTime")
  record Generalized() implements TypeDescription {}

  /** True where it has a date. */
  @Tag(12)
  record BinaryTime(boolean value) implements TypeDescription {}

  /** The size is in digits. */
  @Tag(13)
  record Bcd(@Range(max = 255) long value) implements TypeDescription {}

  @Tag(15)
  record ObjId() implements TypeDescription {}

  @Tag(16)
  @Name("mMSString")
  record MmsString(int value) implements TypeDescription {}

  @Tag(17)
  @Name("utcTime")
  record Utc() implements TypeDescription {}
}
