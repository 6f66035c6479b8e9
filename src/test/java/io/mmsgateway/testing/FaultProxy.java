package io.mmsgateway.testing;

import static java.util.stream.Collectors.joining;

import io.mmsgateway.ber.Octets;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Logger;

/**
 * Stands between a client and a server on loopback, records what passes, and misbehaves on demand.
 */
public final class FaultProxy implements AutoCloseable {
  /** Octets as one side sent them. */
  public record Chunk(int connection, boolean fromClient, Octets octets) {}

  private final ServerSocket listener;
  private final int target;
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final List<Chunk> recorded = Collections.synchronizedList(new ArrayList<>());
  private final AtomicInteger connections = new AtomicInteger();
  private volatile boolean recording = true;
  private volatile boolean splitting;
  private volatile boolean silent;
  private volatile boolean refusing;
  private volatile CountDownLatch held = new CountDownLatch(0);

  public FaultProxy(int target) {
    this.target = target;
    try {
      listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    daemon(this::accept);
  }

  public int port() {
    return listener.getLocalPort();
  }

  /** How many clients have connected so far. */
  public int connections() {
    return connections.get();
  }

  public List<Chunk> recorded() {
    return List.copyOf(recorded);
  }

  /** In hex, all that one side has sent. */
  public String sent(boolean byClient) {
    return recorded().stream()
        .filter(chunk -> chunk.fromClient() == byClient)
        .map(chunk -> chunk.octets().toString())
        .collect(joining());
  }

  public void stopRecording() {
    recording = false;
  }

  /** Passes each octet on by itself. */
  public void split() {
    splitting = true;
  }

  /** Swallows everything, both ways, and closes nothing. */
  public void silence(boolean on) {
    silent = on;
  }

  /** Resets each new connection. */
  public void refuse(boolean on) {
    refusing = on;
  }

  /** Keeps the server's answers back until {@link #releaseAnswers}. */
  public void holdAnswers() {
    held = new CountDownLatch(1);
  }

  public void releaseAnswers() {
    held.countDown();
  }

  /** Ends every connection with a TCP reset. */
  public void reset() {
    sockets.forEach(this::reset);
  }

  @Override
  public void close() throws IOException {
    listener.close();
    reset();
    releaseAnswers();
  }

  private void accept() {
    while (!listener.isClosed()) {
      try {
        join(listener.accept());
      } catch (IOException e) {
        Logger.getGlobal().fine("The proxy's listener has closed: " + e);
      }
    }
  }

  private void join(Socket client) {
    int connection = connections.incrementAndGet();
    try {
      if (refusing) {
        reset(client);
        return;
      }
      Socket server = new Socket(InetAddress.getLoopbackAddress(), target);
      sockets.addAll(List.of(client, server));
      daemon(() -> pump(connection, client, server, true));
      daemon(() -> pump(connection, server, client, false));
    } catch (IOException e) {
      reset(client);
    }
  }

  private void pump(int connection, Socket from, Socket to, boolean fromClient) {
    try {
      to.setTcpNoDelay(true);
      byte[] buffer = new byte[16_384];
      for (int count = from.getInputStream().read(buffer);
          count >= 0;
          count = from.getInputStream().read(buffer)) {
        if (!fromClient) {
          held.await();
        }
        if (recording) {
          recorded.add(new Chunk(connection, fromClient, Octets.of(Arrays.copyOf(buffer, count))));
        }
        int step = splitting ? 1 : count;
        for (int at = 0; at < count && !silent; at += step) {
          to.getOutputStream().write(buffer, at, step);
        }
      }
      to.shutdownOutput();
    } catch (IOException | InterruptedException e) {
      reset(to);
    }
  }

  private void reset(Socket socket) {
    sockets.remove(socket);
    try (socket) {
      socket.setSoLinger(true, 0);
    } catch (IOException e) {
      Logger.getGlobal().fine("Closed already: " + e);
    }
  }

  private static void daemon(Runnable work) {
    Thread thread = new Thread(work, "fault-proxy");
    thread.setDaemon(true);
    thread.start();
  }
}
