package io.mmsgateway.mms.association;

import io.mmsgateway.mms.Call;
import org.jspecify.annotations.Nullable;

/** A request from the peer, while it is being worked on. */
public final class Indication {
  private final Call call;
  private @Nullable Runnable withdrawal;
  private @Nullable Long modifierPosition;

  public Indication(Call call) {
    this.call = call;
  }

  public Call call() {
    return call;
  }

  /** Says how to stop waiting if the request is cancelled; null once it is too late for that. */
  public void whileWaiting(@Nullable Runnable withdraw) {
    withdrawal = withdraw;
  }

  /** Says which modifier an error will be about; null for the service itself. */
  public void atModifier(@Nullable Long position) {
    modifierPosition = position;
  }

  public @Nullable Long modifierPosition() {
    return modifierPosition;
  }

  /**
   * Says whether nothing has changed, or will. To call a change cancelled that may have been made
   * would be false.
   */
  boolean withdraw() {
    if (withdrawal == null) {
      return !call.changes();
    }
    withdrawal.run();
    return true;
  }
}
