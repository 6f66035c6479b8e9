package io.mmsgateway.cli;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/**
 * Finds a port that cannot be had before a server does, since servers say so with a stack trace.
 */
final class Ports {
  private Ports() {}

  static void requireFree(String host, int port, String setting) {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(host, port));
    } catch (IOException e) {
      throw new Failure(
          Main.FAILED,
          "Cannot listen on "
              + host
              + ":"
              + port
              + " ("
              + e.getMessage()
              + "); choose another with "
              + setting);
    }
  }
}
