package io.mmsgateway.cli;

import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.config.MqttConfig;
import io.mmsgateway.simulator.Behaviour;
import io.mmsgateway.simulator.Simulator;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "demo",
    description = "Run the gateway, an embedded broker and a simulated plant, on loopback.")
final class DemoCommand extends Subcommand {
  private static final String CONFIGURATION =
      """
      instance: demo
      data-dir: ${DATA}
      http: {port: %d}
      mqtt: {embedded-port: %d}
      devices:
        oven-1:
          host: 127.0.0.1
          port: %d
          writable: true
          extensions: always
          polls:
            climate: {every: 1s, variables: [Oven/Temperature, Oven/Setpoint], deadband: 0.5}
          events: [Oven/OverTemperature]
        relay-1:
          host: 127.0.0.1
          port: %d
          writable: true
          reports: auto
      """;

  private static final String INVITATION =
      """

      The demo is running: an oven named oven-1 and an IEC 61850 relay named relay-1, behind a gateway at URL. Try:

        curl URL/api/v1/devices/oven-1/variables/Oven/Temperature
        curl -X PUT -H 'Content-Type: application/json' -d '{"value": 220}' URL/api/v1/devices/oven-1/variables/Oven/Setpoint
        curl -H 'Content-Type: application/json' -d '{"value": false}' URL/api/v1/devices/relay-1/controls/RelayLD0/CSWI1.Pos
        curl -N URL/api/v1/stream
        mosquitto_sub -h 127.0.0.1 -p PORT -v -t 'mms/#'

      The console is at URL/ and every route at URL/q/swagger-ui. Ctrl-C stops the demo.""";

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The HTTP port (default: ${DEFAULT-VALUE}).")
  private int port = GatewayConfig.DEFAULT_HTTP_PORT;

  @Option(
      names = "--mqtt-port",
      paramLabel = "N",
      description = "The broker's port (default: ${DEFAULT-VALUE}).")
  private int mqttPort = MqttConfig.DEFAULT_PORT;

  @Override
  public Integer call() throws IOException {
    Ports.requireFree("127.0.0.1", Failure.within("--port", port, 0, 65_535), "--port");
    Ports.requireFree(
        "127.0.0.1", Failure.within("--mqtt-port", mqttPort, 1, 65_535), "--mqtt-port");
    Vertx vertx = Standalone.vertx();
    Simulator plant = Simulator.demoPlant(vertx, "127.0.0.1", 0, new Behaviour()).join();
    Simulator relay = Simulator.demoRelay(vertx, "127.0.0.1", 0).join();
    Path data = Files.createTempDirectory("mms-gateway-demo");
    GatewayConfig config =
        GatewayConfig.parse(
            CONFIGURATION.formatted(port, mqttPort, plant.port(), relay.port()),
            "demo",
            Map.of("DATA", data.toString()));
    Gateway gateway = Gateway.open(config, null);
    return gateway.serve(
        url -> {
          // What it invites to must work at once.
          gateway.awaitDevices(Duration.ofSeconds(15));
          out().println(INVITATION.replace("URL", url).replace("PORT", Integer.toString(mqttPort)));
        },
        () -> delete(data));
  }

  private void delete(Path directory) {
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      err().println("Cannot remove " + directory + ": " + e.getMessage());
    }
  }
}
