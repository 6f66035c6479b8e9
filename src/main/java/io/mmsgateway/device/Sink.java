package io.mmsgateway.device;

import io.mmsgateway.ber.Octets;
import java.util.List;
import java.util.concurrent.CompletionStage;

/** Content on its way from a device. It is given one piece at a time, from any thread. */
public interface Sink {
  /** Called before the first piece of a domain, with what a download of it would need. */
  default void describe(List<String> capabilities, boolean coded) {}

  /** Completes when there is room for more. */
  CompletionStage<Void> write(Octets piece);
}
