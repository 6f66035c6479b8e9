package io.mmsgateway.mms.variable;

/** One step from a variable to a part of it. */
public sealed interface Step {
  /** {@code .name} */
  record Component(String name) implements Step {
    @Override
    public String toString() {
      return "." + name;
    }
  }

  /** {@code [2]} */
  record Index(long index) implements Step {
    @Override
    public String toString() {
      return "[" + index + "]";
    }
  }

  /** {@code [0..9]}, with both ends included. Later steps apply to each element. */
  record Slice(long low, long count) implements Step {
    @Override
    public String toString() {
      return "[" + low + ".." + (low + count - 1) + "]";
    }
  }

  /** Whether this takes in all that {@code other} does. */
  default boolean contains(Step other) {
    Slice inner =
        other instanceof Index index
            ? new Slice(index.index(), 1)
            : other instanceof Slice slice ? slice : null;
    return equals(other)
        || (this instanceof Slice range
            && inner != null
            && inner.low() >= range.low()
            && inner.low() + inner.count() <= range.low() + range.count());
  }
}
