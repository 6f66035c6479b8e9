package io.mmsgateway.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "run", description = "Run the gateway.")
final class RunCommand extends Subcommand {
  @Mixin private ConfigFile file = new ConfigFile();

  @Override
  public Integer call() {
    Gateway.loadAhead();
    Reloader reloader = new Reloader(file);
    return Gateway.open(file.read(), reloader)
        .serve(url -> err().println("The gateway is listening on " + url), () -> {});
  }
}
