package io.mmsgateway.mms.event;

import io.mmsgateway.ber.BerReader;
import io.mmsgateway.ber.BerTag;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.ResponseDetail;
import io.mmsgateway.mms.ServiceError;
import io.mmsgateway.mms.asn1.Coded;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Lenient;
import io.mmsgateway.mms.asn1.Output;
import io.mmsgateway.mms.asn1.Range;
import io.mmsgateway.mms.asn1.Refined;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.asn1.Tag;
import org.jspecify.annotations.Nullable;

/** Tells an enrolled client of a transition (18.3). */
public record EventNotification(
    @Tag(0) ObjectName eventEnrollmentName,
    @Tag(1) ObjectName eventConditionName,
    @Tag(2) @Range(max = 127) long severity,
    @Tag(3) @Nullable ConditionState currentState,
    @Tag(4) EventTime transitionTime,
    @Tag(6) @Default("false") boolean notificationLost,
    @Tag(7) @Nullable AlarmAckRule alarmAcknowledgmentRule,
    @Tag(8) @Lenient @Nullable ActionResult actionResult) {

  public record ActionResult(ObjectName eventActionName, Outcome successOrFailure) {}

  public sealed interface Outcome {}

  @Tag(0)
  public record Success(
      ConfirmedResponse confirmedServiceResponse,
      @Tag(79) @Lenient @Nullable ResponseDetail csResponseDetail)
      implements Outcome {}

  @Tag(1)
  @Coded(EitherEdition.class)
  public record Failure(@Tag(0) @Nullable Long modifierPosition, @Tag(1) ServiceError serviceError)
      implements Outcome {}

  /** Before 2003 the failure is a bare ServiceError, whose first field is a constructed [0]. */
  static final class EitherEdition extends Refined<Failure> {
    EitherEdition() {
      super(Failure.class);
    }

    @Override
    public Failure read(BerReader in) {
      BerReader ahead = in.lookAhead().enter();
      return ahead.peek() == BerTag.context(0) && ahead.isConstructed()
          ? new Failure(null, Syntaxes.of(ServiceError.class).read(in))
          : super.read(in);
    }

    @Override
    public void write(Output out, int tag, Failure failure) {
      if (out.version() < Output.VERSION_2003) {
        Syntaxes.of(ServiceError.class).write(out, tag, failure.serviceError());
      } else {
        super.write(out, tag, failure);
      }
    }
  }
}
