package io.mmsgateway.mms.vmd;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;

/** Asks how a device is doing (10.3). */
public interface Status {
  /** True asks for an extended derivation, such as a self-test. */
  record Request(boolean value) implements ConfirmedRequest<Response> {}

  record Response(StatusResponse value) implements ConfirmedResponse {}
}
