package io.mmsgateway.mms.association;

import io.netty.buffer.ByteBuf;

/** Sees each MMS PDU as it is on the wire. */
public interface Tap {
  Tap NONE = (sent, pdu) -> {};

  /** The buffer is valid only during the call, and must be left as it is. */
  void see(boolean sent, ByteBuf pdu);
}
