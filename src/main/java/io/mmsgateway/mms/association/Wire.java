package io.mmsgateway.mms.association;

import io.mmsgateway.ber.TextCoding;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.pdu.Pdu;
import io.mmsgateway.mms.pdu.PduCodec;
import io.mmsgateway.mms.pdu.RejectReason;
import io.mmsgateway.osi.Layer;
import io.mmsgateway.osi.OsiConnection;
import io.mmsgateway.osi.OsiException;
import io.netty.buffer.ByteBuf;
import io.vertx.core.Vertx;
import org.jspecify.annotations.Nullable;

/** What both halves of an association send through. */
record Wire(Vertx vertx, OsiConnection connection, Negotiated negotiated, PduCodec codec, Tap tap) {
  Wire(Vertx vertx, OsiConnection connection, Negotiated negotiated, TextCoding coding, Tap tap) {
    this(
        vertx,
        connection,
        negotiated,
        new PduCodec(
            coding, negotiated.version(), negotiated.blocks().contains(BuildingBlock.CHAR)),
        tap);
  }

  /** Sends nothing, and says so, if the PDU is above the negotiated size. */
  boolean sendIfFits(Pdu pdu) {
    ByteBuf octets = codec.encode(pdu);
    if (octets.readableBytes() > negotiated.pduSize()) {
      return false;
    }
    send(octets);
    return true;
  }

  /** For PDUs that are below any size that can be negotiated. */
  void send(Pdu pdu) {
    send(codec.encode(pdu));
  }

  private void send(ByteBuf octets) {
    tap.see(true, octets);
    connection.send(octets);
  }

  void reject(@Nullable Long invokeId, String kind, String reason) {
    send(new Pdu.Reject(invokeId, RejectReason.of(kind, reason)));
  }

  void abort(String reason) {
    connection.abort(new OsiException(Layer.MMS, reason));
  }
}
