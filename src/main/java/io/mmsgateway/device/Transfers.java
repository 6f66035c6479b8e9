package io.mmsgateway.device;

import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.mms.Call;
import io.mmsgateway.mms.domain.InitiateDownloadSequence;
import io.mmsgateway.mms.file.FileName;
import io.mmsgateway.mms.unit.InitiateUnitControlLoad;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Domains, files and units, to and from a device. Each goes in bounded memory, on one association.
 * A null timeout is the device's.
 */
public final class Transfers {
  private final Gate gate;

  Transfers(Gate gate) {
    this.gate = gate;
  }

  public CompletableFuture<Void> uploadDomain(String name, Sink sink) {
    return gate.read(channel -> Uploads.domain(channel.lane(), name, sink));
  }

  /** {@code coded} content is EXTERNALs in BER. */
  public CompletableFuture<Void> downloadDomain(
      InitiateDownloadSequence.Request domain,
      boolean coded,
      Source source,
      @Nullable Duration timeout) {
    return gate.change(
        channel ->
            new DomainDownload(channel.lane(), new Feed(source), coded, orUsual(timeout))
                .run(Call.of(domain)));
  }

  public CompletableFuture<Void> getFile(FileName name, Sink sink) {
    return gate.read(channel -> Uploads.file(channel.lane(), name, sink));
  }

  /** A size that is not known is 0. */
  public CompletableFuture<Void> putFile(
      FileName name, Source source, long size, @Nullable Duration timeout) {
    return gate.change(
        channel ->
            gate.onSpareLane(
                channel,
                lane ->
                    lane.link()
                        .served()
                        .files
                        .send(lane, name, new Feed(source), size, orUsual(timeout))));
  }

  public CompletableFuture<Void> uploadUnit(String name, Sink sink) {
    return gate.read(channel -> Uploads.unit(channel.lane(), name, sink));
  }

  public CompletableFuture<Void> loadUnit(String name, Source source, @Nullable Duration timeout) {
    return gate.change(
        channel ->
            gate.onSpareLane(
                channel,
                lane ->
                    new UnitLoad(lane, new Feed(source))
                        .run(
                            Call.of(new InitiateUnitControlLoad.Request(name)), orUsual(timeout))));
  }

  private Duration orUsual(@Nullable Duration timeout) {
    return requireNonNullElse(timeout, gate.config().dialer().timeout());
  }
}
