package io.mmsgateway.mms.asn1;

import io.mmsgateway.ber.BerException;
import io.mmsgateway.ber.BerReader;

/**
 * A type that the editions tag differently. It is used only as a field or an alternative, never
 * under another tag.
 */
public final class Editions<T> extends Forwarding<T> {
  private final Syntax<T> older;
  private final Syntax<T> newer;

  public Editions(Syntax<T> older, Syntax<T> newer) {
    this.older = older;
    this.newer = newer;
  }

  @Override
  protected Syntax<T> base() {
    return newer;
  }

  @Override
  public boolean matches(int tag) {
    return older.matches(tag) || newer.matches(tag);
  }

  @Override
  public T read(BerReader in) {
    if (!older.matches(in.peek()) || !newer.matches(in.peek())) {
      return (older.matches(in.peek()) ? older : newer).read(in);
    }
    BerReader first = in.lookAhead();
    BerReader second = in.fork();
    try {
      return newer.read(first);
    } catch (BerException e) {
      return older.read(second);
    }
  }

  @Override
  public void write(Output out, int tag, T value) {
    Syntax<T> syntax = out.version() < Output.VERSION_2003 ? older : newer;
    syntax.write(out, syntax.tag(), value);
  }
}
