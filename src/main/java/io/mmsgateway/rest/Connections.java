package io.mmsgateway.rest;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.impl.ConnectionBase;
import io.vertx.ext.web.RoutingContext;

/** What Vert.x does not offer on a caller's connection. */
final class Connections {
  private static final long DISCARD_MILLIS = 5000;

  private Connections() {}

  /**
   * After an early answer. A caller may not read it before it has sent its body, but may not send
   * for ever.
   */
  static void discardRest(RoutingContext routing) {
    HttpServerRequest request = routing.request();
    if (request.isEnded()) {
      return;
    }
    request.handler(null).resume();
    if (Bodies.isAnnounced(request)) {
      routing
          .vertx()
          .setTimer(
              DISCARD_MILLIS,
              late -> {
                if (!request.isEnded()) {
                  cut(request);
                }
              });
    }
  }

  /**
   * Ends it with a reset. An orderly close would wait for a reader that does not read, and in
   * HTTP/1.0 would look like the end of the body.
   */
  static void cut(HttpServerRequest request) {
    cut(request.connection());
  }

  static void cut(HttpConnection connection) {
    ChannelHandlerContext channel = ((ConnectionBase) connection).channelHandlerContext();
    if (channel.channel().isActive()) {
      channel.channel().config().setOption(ChannelOption.SO_LINGER, 0);
      var unused = channel.close();
    }
  }
}
