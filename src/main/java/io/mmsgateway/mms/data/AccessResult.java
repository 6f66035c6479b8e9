package io.mmsgateway.mms.data;

import io.mmsgateway.ber.BerReader;
import io.mmsgateway.ber.BerTag;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.asn1.Coded;
import io.mmsgateway.mms.asn1.Output;
import io.mmsgateway.mms.asn1.Refined;
import io.mmsgateway.mms.asn1.Tag;

/** What reading one variable gave (14.4.1). */
@Coded(AccessResult.Direct.class)
public sealed interface AccessResult {
  @Tag(0)
  record Failure(DataAccessError value) implements AccessResult {}

  record Success(Data value) implements AccessResult {}

  /** The value; a failure is thrown as {@link MmsException}. */
  default Data orThrow() {
    if (this instanceof Failure failure) {
      throw failure.value().toException();
    }
    return ((Success) this).value();
  }

  /** Reads and writes without reflection, as {@link DataSyntax} does. */
  final class Direct extends Refined<AccessResult> {
    Direct() {
      super(AccessResult.class);
    }

    @Override
    public boolean matches(int tag) {
      return tag >= BerTag.context(0) && tag <= BerTag.context(DataSyntax.LAST_TAG);
    }

    @Override
    public AccessResult read(BerReader in) {
      return in.peek() == BerTag.context(0)
          ? new Failure(new DataAccessError(in.int32()))
          : new Success(DataSyntax.read(in, 0));
    }

    @Override
    public void write(Output out, int tag, AccessResult result) {
      if (result instanceof Failure failure) {
        out.ber().integer(BerTag.context(0), failure.value().value());
      } else {
        DataSyntax.write(out.ber(), result.orThrow());
      }
    }
  }
}
