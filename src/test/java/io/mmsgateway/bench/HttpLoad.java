package io.mmsgateway.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.testing.Wait;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * Callers that each ask again as soon as they have an answer, and check every one. One thread, so
 * that it leaves the cores to the server.
 */
final class HttpLoad {
  /** A path, and what its answer must contain. */
  record Question(String path, String expected) {}

  /** The times of right answers, and of those with status 429. */
  record Result(double rate, Times answered, Times refused) {}

  private static final class Caller {
    final ByteBuffer in = ByteBuffer.allocate(4096);
    int question;
    long askedAt;
  }

  private final int port;
  private final List<Question> questions;
  private final List<ByteBuffer> requests;
  private int next;

  HttpLoad(int port, List<Question> questions) {
    this.port = port;
    this.questions = questions;
    this.requests =
        questions.stream()
            .map(
                question ->
                    ("GET " + question.path() + " HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n")
                        .getBytes(UTF_8))
            .map(octets -> ByteBuffer.allocateDirect(octets.length).put(octets))
            .toList();
  }

  Result run(int callers, Duration time) throws IOException {
    Times answered = new Times();
    Times refused = new Times();
    List<SocketChannel> sockets = new ArrayList<>();
    try (Selector selector = Selector.open()) {
      for (int i = 0; i < callers; i++) {
        SocketChannel socket =
            SocketChannel.open(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        sockets.add(socket);
        socket
            .setOption(StandardSocketOptions.TCP_NODELAY, true)
            .configureBlocking(false)
            .register(selector, SelectionKey.OP_READ, new Caller());
      }
      long start = System.nanoTime();
      for (SelectionKey key : selector.keys()) {
        ask(key);
      }
      for (int asking = callers; asking > 0; ) {
        assertThat(selector.select(Wait.PATIENCE.toMillis())).as("answers").isPositive();
        for (SelectionKey key : selector.selectedKeys()) {
          if (!take(key, answered, refused)) {
            continue;
          }
          if (System.nanoTime() - start < time.toNanos()) {
            ask(key);
          } else {
            asking--;
          }
        }
        selector.selectedKeys().clear();
      }
      return new Result(answered.count() * 1e9 / (System.nanoTime() - start), answered, refused);
    } finally {
      for (SocketChannel socket : sockets) {
        socket.close();
      }
    }
  }

  private void ask(SelectionKey key) throws IOException {
    Caller caller = (Caller) key.attachment();
    caller.question = next;
    next = (next + 1) % questions.size();
    caller.askedAt = System.nanoTime();
    ((SocketChannel) key.channel()).write(requests.get(caller.question).rewind());
  }

  /** Says whether the answer is whole. */
  private boolean take(SelectionKey key, Times answered, Times refused) throws IOException {
    Caller caller = (Caller) key.attachment();
    if (((SocketChannel) key.channel()).read(caller.in) < 0) {
      throw new EOFException("the server hung up");
    }
    String text = new String(caller.in.array(), 0, caller.in.position(), ISO_8859_1);
    int body = text.indexOf("\r\n\r\n") + 4;
    int length = text.indexOf("ength: ") + 7;
    if (body < 4
        || text.length() < body + Integer.parseInt(text, length, text.indexOf('\r', length), 10)) {
      return false;
    }
    caller.in.clear();
    boolean turnedAway = text.startsWith("HTTP/1.1 429");
    if (!turnedAway
        && !(text.startsWith("HTTP/1.1 200")
            && text.indexOf(questions.get(caller.question).expected(), body) >= 0)) {
      throw new AssertionError("expected " + questions.get(caller.question) + ", but got " + text);
    }
    (turnedAway ? refused : answered).addSince(caller.askedAt);
    return true;
  }
}
