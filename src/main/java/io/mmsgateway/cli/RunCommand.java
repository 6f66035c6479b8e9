package io.mmsgateway.cli;

import io.mmsgateway.config.GatewayConfig;
import java.util.function.Consumer;
import java.util.logging.Logger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "run", description = "Run the gateway.")
final class RunCommand extends Subcommand {
  @Mixin private ConfigFile file = new ConfigFile();

  @Override
  public Integer call() {
    Gateway.loadAhead();
    Reloader reloader = new Reloader(file);
    GatewayConfig config = reloader.read();
    Consumer<String> say =
        config.jsonLog() ? Logger.getLogger(RunCommand.class.getName())::info : err()::println;
    return Gateway.open(config, reloader)
        .serve(url -> say.accept("The gateway is listening on " + url), () -> {});
  }
}
