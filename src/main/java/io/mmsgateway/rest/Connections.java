package io.mmsgateway.rest;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.impl.ConnectionBase;

/** What Vert.x does not offer on a caller's connection. */
final class Connections {
  private Connections() {}

  /**
   * Ends it with a reset. An orderly close would wait for a reader that does not read, and in
   * HTTP/1.0 would look like the end of the body.
   */
  static void cut(HttpServerRequest request) {
    ChannelHandlerContext channel = ((ConnectionBase) request.connection()).channelHandlerContext();
    if (channel.channel().isActive()) {
      channel.channel().config().setOption(ChannelOption.SO_LINGER, 0);
      var unused = channel.close();
    }
  }
}
