package io.mmsgateway.cli;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.config.ClusterConfig;
import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.osi.OsiAddress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "check",
    description = "Validate a configuration as run would, and connect to nothing.")
final class CheckCommand extends Subcommand {
  @Mixin private ConfigFile file = new ConfigFile();

  @Override
  public Integer call() {
    GatewayConfig config = file.read();
    out()
        .println(
            "The configuration is valid: "
                + config.devices().size()
                + (config.devices().size() == 1 ? " device." : " devices."));
    config.warnings().forEach(warning -> err().println("Warning: " + warning));
    for (DeviceConfig device : config.devices()) {
      OsiAddress remote = device.dialer().calling().remote();
      String address =
          "%s:%d, tsel %s, ssel %s, psel %s"
              .formatted(
                  device.dialer().host(),
                  device.dialer().port(),
                  shown(remote.tsel()),
                  shown(remote.ssel()),
                  shown(remote.psel()));
      String changes =
          device.writable().allowsNothing()
              ? "read-only"
              : device.writable().allowsEverything() ? "all writable" : "some writable";
      out()
          .printf(
              "%s: %s; %s; polled variables %d, events %d, reports %d%n",
              device.id(),
              !device.enabled()
                  ? "disabled"
                  : address
                      + (device.tls() == null ? "" : ", TLS")
                      + (config.cluster() == null
                          ? ""
                          : ", shard "
                              + ClusterConfig.shardOf(device.id(), config.cluster().shards())),
              changes,
              device.polls().stream().mapToInt(poll -> poll.variables().size()).sum(),
              device.events().size(),
              device.reports().size());
    }
    return 0;
  }

  private static String shown(Octets selector) {
    return selector.length() == 0 ? "none" : selector.toString();
  }
}
