package io.mmsgateway.osi;

import io.mmsgateway.ber.Octets;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;

/**
 * A session PDU of the kernel and duplex units (ITU-T X.225, clause 8).
 *
 * @param reason why a REFUSE was sent
 */
record Spdu(int type, Octets calledSelector, int reason, ByteBuf userData) {
  static final int DATA = 1;
  static final int NOT_FINISHED = 8;
  static final int FINISH = 9;
  static final int DISCONNECT = 10;
  static final int REFUSE = 12;
  static final int CONNECT = 13;
  static final int ACCEPT = 14;
  static final int ABORT = 25;

  static final int REFUSED_BY_USER = 2;
  static final int SELECTOR_UNKNOWN = 0x81;

  private static final int CONNECT_ACCEPT_ITEM = 5;
  private static final int TRANSPORT_DISCONNECT = 17;
  private static final int PROTOCOL_OPTIONS = 19;
  private static final int REQUIREMENTS = 20;
  private static final int VERSION = 22;
  private static final int REASON = 50;
  private static final int CALLING_SELECTOR = 51;
  private static final int CALLED_SELECTOR = 52;
  private static final int USER_DATA = 193;
  private static final int EXTENDED_USER_DATA = 194;

  private static final int VERSION_2 = 2;
  private static final int DUPLEX = 2;
  private static final int RELEASE_TRANSPORT = 1;
  private static final int USER_ABORT = 2;
  private static final int MAX_CONNECT_USER_DATA = 512;

  /** An empty GIVE TOKENS, then an empty DATA TRANSFER: what goes before all data. */
  private static final int DATA_PREFIX = 0x01000100;

  static ByteBuf data(ByteBuf userData) {
    return Unpooled.buffer(4 + userData.readableBytes()).writeInt(DATA_PREFIX).writeBytes(userData);
  }

  static ByteBuf connect(Octets calling, Octets called, ByteBuf userData) {
    ByteBuf parameters =
        selector(selector(terms(), CALLING_SELECTOR, calling), CALLED_SELECTOR, called);
    int code = userData.readableBytes() > MAX_CONNECT_USER_DATA ? EXTENDED_USER_DATA : USER_DATA;
    return spdu(CONNECT, put(parameters, code, userData));
  }

  static ByteBuf accept(Octets responding, ByteBuf userData) {
    return spdu(ACCEPT, put(selector(terms(), CALLED_SELECTOR, responding), USER_DATA, userData));
  }

  static ByteBuf refuse(int reason, ByteBuf userData) {
    ByteBuf parameters = put(Unpooled.buffer(), TRANSPORT_DISCONNECT, octet(RELEASE_TRANSPORT));
    return spdu(REFUSE, put(parameters, REASON, octet(reason).writeBytes(userData)));
  }

  /** A FINISH or a DISCONNECT. */
  static ByteBuf release(int type, ByteBuf userData) {
    return spdu(type, put(Unpooled.buffer(), USER_DATA, userData));
  }

  static ByteBuf abort(ByteBuf userData) {
    ByteBuf parameters =
        put(Unpooled.buffer(), TRANSPORT_DISCONNECT, octet(RELEASE_TRANSPORT | USER_ABORT));
    return spdu(ABORT, put(parameters, USER_DATA, userData));
  }

  static Spdu decode(ByteBuf in) {
    return OsiException.decoding(
        Layer.SESSION,
        () -> {
          int type = in.readUnsignedByte();
          ByteBuf parameters = value(in);
          if (type != DATA) {
            return withParameters(type, parameters);
          }
          if (in.readUnsignedByte() != DATA) {
            throw new OsiException(Layer.SESSION, "GIVE TOKENS is not followed by DATA TRANSFER");
          }
          value(in);
          return new Spdu(DATA, Octets.EMPTY, 0, in);
        });
  }

  String describeReason() {
    return switch (reason) {
      case 0, REFUSED_BY_USER, 0x85 -> "no reason given";
      case 1, 0x83 -> "temporary congestion";
      case SELECTOR_UNKNOWN -> "session selector unknown";
      case 0x82 -> "no user at this selector";
      case 0x84 -> "protocol version not supported";
      default -> "reason " + reason;
    };
  }

  OsiException outOfTurn() {
    return new OsiException(Layer.SESSION, "an SPDU of type " + type + " came out of turn");
  }

  private static Spdu withParameters(int type, ByteBuf parameters) {
    Octets called = Octets.EMPTY;
    int reason = 0;
    ByteBuf userData = Unpooled.EMPTY_BUFFER;
    while (parameters.isReadable()) {
      int code = parameters.readUnsignedByte();
      ByteBuf value = value(parameters);
      switch (code) {
        case CALLED_SELECTOR -> called = Octets.copyOf(value);
        case USER_DATA, EXTENDED_USER_DATA -> userData = value;
        case REASON -> {
          reason = value.isReadable() ? value.readUnsignedByte() : 0;
          userData = value.isReadable() ? value : userData;
        }
        default -> {}
      }
    }
    return new Spdu(type, called, reason, userData);
  }

  private static ByteBuf value(ByteBuf in) {
    int length = in.readUnsignedByte();
    return in.readSlice(length == 0xff ? in.readUnsignedShort() : length);
  }

  private static ByteBuf terms() {
    ByteBuf item =
        put(put(Unpooled.buffer(), PROTOCOL_OPTIONS, octet(0)), VERSION, octet(VERSION_2));
    return put(
        put(Unpooled.buffer(), CONNECT_ACCEPT_ITEM, item),
        REQUIREMENTS,
        octet(0).writeByte(DUPLEX));
  }

  private static ByteBuf selector(ByteBuf out, int code, Octets selector) {
    return selector.length() == 0 ? out : put(out, code, selector.toBuffer());
  }

  private static ByteBuf spdu(int type, ByteBuf parameters) {
    return put(Unpooled.buffer(), type, parameters);
  }

  private static ByteBuf put(ByteBuf out, int code, ByteBuf value) {
    int length = value.readableBytes();
    out.writeByte(code);
    return (length < 0xff ? out.writeByte(length) : out.writeByte(0xff).writeShort(length))
        .writeBytes(value);
  }

  private static ByteBuf octet(int value) {
    return Unpooled.buffer(2).writeByte(value);
  }
}
