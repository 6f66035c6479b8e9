package io.mmsgateway.mms.asn1;

import io.mmsgateway.ber.BerReader;
import io.mmsgateway.ber.BerTag;

/** A type under another tag. */
public final class Tagged<T> extends Forwarding<T> {
  private final int tag;
  private final boolean explicit;
  private final Syntax<T> inner;

  public Tagged(int tag, boolean explicit, Syntax<T> inner) {
    this.tag = tag;
    this.explicit = explicit;
    this.inner = inner;
  }

  @Override
  protected Syntax<T> base() {
    return inner;
  }

  @Override
  public int tag() {
    return tag;
  }

  @Override
  public boolean matches(int other) {
    return other == tag;
  }

  @Override
  public T read(BerReader in) {
    // Editions differ on some explicit tags, so a primitive in its place is read as implicit.
    if (inner.tag() != BerTag.NONE && !(explicit && in.isConstructed())) {
      return inner.read(in);
    }
    if (!inner.matches(in.enter().peek())) {
      throw in.unexpected("the value of " + BerTag.describe(tag));
    }
    T value = inner.read(in);
    in.leave();
    return value;
  }

  @Override
  public void write(Output out, int outer, T value) {
    if (explicit || inner.tag() == BerTag.NONE) {
      out.ber().start(outer);
      inner.write(out, inner.tag(), value);
      out.ber().end();
    } else {
      inner.write(out, outer, value);
    }
  }
}
