package io.mmsgateway.mqtt;

import io.moquette.broker.Server;
import io.moquette.broker.config.MemoryConfig;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;

/** A broker on loopback for when none is configured. It keeps nothing on disk. */
public final class EmbeddedBroker implements AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final int MAX_MESSAGE_OCTETS = 256 << 20;

  /** Held, since a logger that is collected forgets its level. */
  private static final Logger CHATTER = Logger.getLogger("io.moquette");

  private final Server server = new Server();
  private final int port;

  /** Fails if the port is taken. */
  public EmbeddedBroker(int port, Path dataDir) throws IOException {
    this.port = port;
    CHATTER.setLevel(Level.SEVERE);
    Properties settings = new Properties();
    settings.setProperty("host", HOST);
    settings.setProperty("port", Integer.toString(port));
    settings.setProperty("websocket_port", "disabled");
    settings.setProperty("persistence_enabled", "false");
    settings.setProperty("data_path", dataDir.toString());
    settings.setProperty("telemetry_enabled", "false");
    settings.setProperty("allow_anonymous", "true");
    // mosquitto_sub sends no client ID.
    settings.setProperty("allow_zero_byte_client_id", "true");
    settings.setProperty("netty.mqtt.message_size", Integer.toString(MAX_MESSAGE_OCTETS));
    settings.setProperty("buffer_flush_millis", "immediate");
    server.startServer(new MemoryConfig(settings));
  }

  public URI url() {
    return URI.create("tcp://" + HOST + ":" + port);
  }

  @Override
  public void close() {
    server.stopServer();
  }
}
