package io.mmsgateway.mms.data;

import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import org.jspecify.annotations.Nullable;

/** A type, by name or spelled out (14.2.1). */
public sealed interface TypeSpecification {
  @Tag(0)
  @Needs(BuildingBlock.VNAM)
  record TypeName(ObjectName value) implements TypeSpecification {}

  @Name("typeDescription")
  record Described(TypeDescription value) implements TypeSpecification {}

  /** The description, or an {@link MmsException} where the device only named the type. */
  default TypeDescription required(Object variable) {
    TypeDescription description = description();
    if (description == null) {
      throw undescribed(variable);
    }
    return description;
  }

  static MmsException undescribed(Object variable) {
    return new MmsException(
        MmsException.Kind.NOT_OFFERED,
        "type-unsupported",
        "the device names the type of " + variable + " but does not describe it");
  }

  /** The description; null where the device only named the type. */
  default @Nullable TypeDescription description() {
    return this instanceof Described described ? described.value() : null;
  }
}
