package io.mmsgateway.mqtt;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.concurrent.atomic.AtomicInteger;
import javax.net.SocketFactory;
import org.jspecify.annotations.Nullable;

/**
 * Sockets for one plain connection. Paho reads an octet at a time and flushes each message by
 * itself; and it leaves Nagle's algorithm on, which can hold a message back for 40 ms.
 */
final class BatchingSockets extends SocketFactory {
  private static final int BUFFER_OCTETS = 1 << 16;

  private final AtomicInteger unwritten = new AtomicInteger();

  /**
   * To be called before each message goes to Paho: a flush is put off while another is sure to
   * follow.
   */
  void expectMessage() {
    unwritten.incrementAndGet();
  }

  @Override
  public Socket createSocket() throws IOException {
    Socket socket =
        new Socket() {
          @Override
          public InputStream getInputStream() throws IOException {
            return new BufferedInputStream(super.getInputStream());
          }

          @Override
          public OutputStream getOutputStream() throws IOException {
            return new BufferedOutputStream(super.getOutputStream(), BUFFER_OCTETS) {
              @Override
              public synchronized void flush() throws IOException {
                if (unwritten.updateAndGet(count -> Math.max(0, count - 1)) == 0) {
                  super.flush();
                }
              }
            };
          }
        };
    socket.setTcpNoDelay(true);
    return socket;
  }

  @Override
  public Socket createSocket(String host, int port) throws IOException {
    return createSocket(InetAddress.getByName(host), port);
  }

  @Override
  public Socket createSocket(String host, int port, @Nullable InetAddress local, int localPort)
      throws IOException {
    return createSocket(InetAddress.getByName(host), port, local, localPort);
  }

  @Override
  public Socket createSocket(InetAddress host, int port) throws IOException {
    return createSocket(host, port, null, 0);
  }

  @Override
  public Socket createSocket(InetAddress host, int port, @Nullable InetAddress local, int localPort)
      throws IOException {
    Socket socket = createSocket();
    socket.bind(new InetSocketAddress(local, localPort));
    socket.connect(new InetSocketAddress(host, port));
    return socket;
  }
}
