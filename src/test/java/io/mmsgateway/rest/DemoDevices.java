package io.mmsgateway.rest;

import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.simulator.Behaviour;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.Http;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.RunningGateway;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** The packaged gateway, before a demo plant of today and one of version 0. */
abstract class DemoDevices {
  @TempDir static Path directory;
  @AutoClose static TestDevice device;
  @AutoClose static TestDevice old;
  @AutoClose static RunningGateway gateway;
  static Http http;

  @BeforeAll
  static void start() throws IOException {
    device =
        new TestDevice(new Behaviour().pduSize(2000).pageSize(3))
            .withDemoPlant()
            .add("Wide", new TypeDescription.Floating(64, 11), "0")
            .addCondition("Gong", 1);
    old =
        new TestDevice(new Behaviour().version(0).window(1).without(List.of("valt", "kill")))
            .withDemoPlant();
    gateway =
        RunningGateway.start(
            directory,
            """
            mqtt: {embedded-port: %d}
            devices:
              d: {host: 127.0.0.1, port: %d, writable: true, pool: {held: 3}}
              some: {host: 127.0.0.1, port: %2$d, writable: [Wide, Oven/BatchCount]}
              old: {host: 127.0.0.1, port: %d, writable: true}
            """
                .formatted(Outside.freePort(), device.port(), old.port()));
    http = gateway.http();
    Stream.of("d", "some", "old").forEach(id -> http.awaitState(id, "connected"));
  }
}
