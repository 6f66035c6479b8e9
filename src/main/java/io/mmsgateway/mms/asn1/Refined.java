package io.mmsgateway.mms.asn1;

import org.jspecify.annotations.Nullable;

/**
 * The base of a {@link Coded} syntax that replaces only part of what its type's annotations give.
 */
public abstract class Refined<T> extends Forwarding<T> {
  private final Class<T> type;

  /** Resolved on first use, since the type may contain itself. */
  private volatile @Nullable Syntax<T> derived;

  protected Refined(Class<T> type) {
    this.type = type;
  }

  @Override
  protected final Syntax<T> base() {
    Syntax<T> known = derived;
    if (known == null) {
      known = Syntaxes.derived(type);
      derived = known;
    }
    return known;
  }
}
