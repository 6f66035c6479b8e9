package io.mmsgateway.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.function.ObjLongConsumer;

/**
 * Subscribes at QoS 0 on a bare socket, since a client library would take as much of the cores as
 * the publisher.
 */
final class Listener implements AutoCloseable {
  private final Socket socket;
  private volatile long count;
  private volatile String last = "";
  private volatile Throwable failure;

  /** {@code taker} gets each payload with its number from 0, and throws if it is wrong. */
  Listener(int port, String filter, ObjLongConsumer<String> taker) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), port);
    OutputStream out = socket.getOutputStream();
    out.write(
        HexFormat.of()
            .parseHex(
                "100c00044d515454040200000000"
                    + "82%02x000100%02x".formatted(filter.length() + 5, filter.length())));
    out.write((filter + "\0").getBytes(US_ASCII));
    DataInputStream in =
        new DataInputStream(new BufferedInputStream(socket.getInputStream(), 1 << 18));
    assertThat(HexFormat.of().formatHex(in.readNBytes(9)))
        .as("CONNACK and SUBACK")
        .isEqualTo("200200009003000100");
    Thread thread =
        new Thread(
            () -> {
              try {
                listen(in, taker);
              } catch (IOException | RuntimeException | AssertionError e) {
                failure = e;
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  long count() {
    if (failure != null) {
      throw new AssertionError(failure);
    }
    return count;
  }

  String last() {
    return last;
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }

  private void listen(DataInputStream in, ObjLongConsumer<String> taker) throws IOException {
    byte[] packet = new byte[1 << 16];
    for (long number = 0; in.read() >= 0; number++) {
      int length = 0;
      for (int shift = 0, octet = 0x80; octet >= 0x80; shift += 7) {
        octet = in.readUnsignedByte();
        length |= (octet & 0x7f) << shift;
      }
      in.readFully(packet, 0, length);
      int start = 2 + ByteBuffer.wrap(packet).getShort();
      last = new String(packet, start, length - start, ISO_8859_1);
      taker.accept(last, number);
      count = number + 1;
    }
  }
}
