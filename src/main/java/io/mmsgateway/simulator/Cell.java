package io.mmsgateway.simulator;

import static java.util.Objects.requireNonNull;

import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.DataAccessError;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.data.ValueJson;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A simulated variable. {@code setter} returns why it refuses a value, or null. */
record Cell(
    TypeDescription type, Supplier<Data> getter, Function<Data, @Nullable DataAccessError> setter) {
  static Cell readOnly(TypeDescription type, Supplier<Data> getter) {
    return new Cell(type, getter, value -> DataAccessError.ACCESS_DENIED);
  }

  /** Holds whatever is written, if it is {@code valid}. */
  static Cell holding(TypeDescription type, Data initial, Predicate<Data> valid) {
    AtomicReference<Data> held = new AtomicReference<>(initial);
    return new Cell(
        type,
        () -> requireNonNull(held.get()),
        value -> {
          if (!valid.test(value)) {
            return DataAccessError.VALUE_INVALID;
          }
          held.set(value);
          return null;
        });
  }

  static Cell holding(TypeDescription type, Data initial) {
    return holding(type, initial, value -> true);
  }

  Data read() {
    return getter.get();
  }

  @Nullable DataAccessError write(Data value) {
    return ValueJson.conforms(value, type)
        ? setter.apply(value)
        : DataAccessError.TYPE_INCONSISTENT;
  }

  /** One element or component, as a variable. */
  Cell part(int index) {
    return new Cell(
        requireNonNull(ValueJson.partType(type, index)),
        () -> read().parts().get(index),
        value -> {
          List<Data> parts = new ArrayList<>(read().parts());
          parts.set(index, value);
          return setter.apply(
              type instanceof TypeDescription.Array
                  ? new Data.Array(parts)
                  : new Data.Structure(parts));
        });
  }

  /** Several variables as one, of a type that has as many parts. */
  static Cell gather(TypeDescription type, List<Cell> parts) {
    return new Cell(
        type,
        () -> {
          List<Data> values = parts.stream().map(Cell::read).toList();
          return type instanceof TypeDescription.Array
              ? new Data.Array(values)
              : new Data.Structure(values);
        },
        value -> {
          DataAccessError refusal = null;
          List<Data> values = value.parts();
          for (int i = 0; i < parts.size() && refusal == null; i++) {
            refusal = parts.get(i).write(values.get(i));
          }
          return refusal;
        });
  }
}
