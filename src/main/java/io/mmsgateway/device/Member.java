package io.mmsgateway.device;

import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.variable.ListedVariable;
import io.mmsgateway.mms.variable.VariablePath;
import io.mmsgateway.profile.iec61850.Reference;
import org.jspecify.annotations.Nullable;

/**
 * A variable in a report.
 *
 * @param path null where there is no asking for its type
 */
record Member(String spelling, @Nullable VariablePath path) {
  static Member of(ListedVariable listed) {
    VariablePath path = VariablePath.of(listed);
    return new Member(
        path != null
            ? Reference.spell(path)
            : Json.text(Syntaxes.of(ListedVariable.class).toJson(listed)),
        path);
  }

  /** For a list whose members the device would not tell. */
  static Member at(ObjectName list, int index) {
    return new Member(Reference.dotted(list) + "#" + index, null);
  }
}
