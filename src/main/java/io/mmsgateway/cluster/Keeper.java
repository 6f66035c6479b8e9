package io.mmsgateway.cluster;

import io.mmsgateway.device.Devices;
import io.mmsgateway.outbox.Message;
import io.mmsgateway.outbox.Outbox;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;

/** Starts and stops devices as shards come and go, on a thread that never waits for the API. */
final class Keeper implements Runnable {
  private static final Logger LOG = Logger.getLogger(Keeper.class.getName());
  private static final Duration FLUSH = Duration.ofSeconds(2);

  private final List<Shard> shards;
  private final Devices devices;
  private final Outbox outbox;
  private final Cluster.Listener listener;
  private final Runnable onLeft;

  Keeper(
      List<Shard> shards,
      Devices devices,
      Outbox outbox,
      Cluster.Listener listener,
      Runnable onLeft) {
    this.shards = shards;
    this.devices = devices;
    this.outbox = outbox;
    this.listener = listener;
    this.onLeft = onLeft;
  }

  @Override
  public void run() {
    List<Shard> taken = new ArrayList<>();
    List<Shard> leaving = new ArrayList<>();
    for (Shard shard : shards) {
      if (shard.state() != Shard.State.ELSEWHERE && shard.isOverdue()) {
        shard.lose(false);
      }
      if (shard.move(Shard.State.WON, Shard.State.RUNNING)) {
        welcome(shard);
        taken.add(shard);
      } else if (shard.state() == Shard.State.LEAVING) {
        leaving.add(shard);
      }
    }
    if (!taken.isEmpty() || !leaving.isEmpty()) {
      devices.refresh();
    }
    taken.forEach(shard -> listener.onTaken(shard.index));
    if (!leaving.isEmpty()) {
      // So that the next owner resumes after the very last entry, and speaks after us.
      outbox.awaitPublished(FLUSH);
      listener.onLeft(
          leaving.stream().map(shard -> shard.index).toList(),
          leaving.stream().anyMatch(Shard::wasLost));
      leaving.forEach(shard -> shard.move(Shard.State.LEAVING, Shard.State.LEFT));
      onLeft.run();
    }
  }

  private void welcome(Shard shard) {
    LOG.info(
        "Took shard "
            + shard.index
            + (shard.wasAbandoned() ? ", whose owner had stopped renewing it" : ""));
    if (shard.wasAbandoned()) {
      devices.configured().stream()
          .filter(shard::contains)
          .forEach(
              device ->
                  outbox.add(
                      Message.gap(
                          device,
                          "failover",
                          "the replica that had the device stopped renewing its Lease; what came since may be missing, and buffered entries may come again")));
    }
  }
}
