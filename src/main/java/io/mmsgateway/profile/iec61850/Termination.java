package io.mmsgateway.profile.iec61850;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.AccessResult;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.variable.InformationReport;
import io.mmsgateway.mms.variable.VariableAccessSpecification;
import io.mmsgateway.mms.variable.VariablePath;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a device reports of a control: a command termination, a LastApplError, or both in one.
 *
 * @param service Oper, SBOw, SBO or Cancel
 * @param addCause null where it succeeded
 * @param ended whether this is a command termination
 */
public record Termination(
    ControlName control,
    String service,
    @Nullable Long ctlNum,
    @Nullable Long addCause,
    boolean ended) {
  public static final ObjectName LAST_APPL_ERROR = new ObjectName.VmdSpecific("LastApplError");

  /** Null for any other report. */
  public static @Nullable Termination of(InformationReport report) {
    if (!(report.variableAccessSpecification()
            instanceof VariableAccessSpecification.ListOfVariable list)
        || list.value().size() != report.listOfAccessResult().size()
        || list.value().size() > 2) {
      return null;
    }
    List<Data> error = null;
    List<Data> oper = List.of();
    ObjectName operated = null;
    for (int i = 0; i < list.value().size(); i++) {
      VariablePath path = VariablePath.of(list.value().get(i));
      Data value =
          report.listOfAccessResult().get(i) instanceof AccessResult.Success success
              ? success.value()
              : null;
      if (path != null && path.name().item().equals(LAST_APPL_ERROR.item())) {
        error = value == null ? List.of() : value.parts();
      } else if (path != null && value != null && path.name().item().endsWith("$Oper")) {
        operated = path.name();
        oper = value.parts();
      } else {
        return null;
      }
    }
    ObjectName subject =
        operated != null
            ? operated
            : error != null && !error.isEmpty() && error.get(0) instanceof Data.VisibleString text
                ? Reference.dataSet(text.value())
                : null;
    ControlName control = subject == null ? null : ControlName.of(subject);
    if (subject == null || control == null) {
      return null;
    }
    String service =
        subject.equals(control.name())
            ? "Oper"
            : subject.item().substring(control.name().item().length() + 1);
    // LastApplError is CntrlObj, Error, Origin, ctlNum, AddCause. In Oper, ctlNum is before T, Test
    // and Check.
    return new Termination(
        control,
        service,
        operated != null ? number(oper, oper.size() - 4) : number(requireNonNull(error), 3),
        error == null ? null : requireNonNullElse(number(error, 4), 0L),
        operated != null);
  }

  private static @Nullable Long number(List<Data> parts, int index) {
    return index >= 0 && index < parts.size() ? Fields.number(parts.get(index)) : null;
  }
}
