package io.mmsgateway.device;

import io.mmsgateway.ber.Octets;
import java.util.concurrent.CompletionStage;

/** Content on its way to a device. It is asked for one piece at a time, from any thread. */
public interface Source {
  /** The next piece; an empty one at the end. */
  CompletionStage<Octets> next();
}
