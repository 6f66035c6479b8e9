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
    boolean changed = false;
    List<Shard> leaving = new ArrayList<>();
    for (Shard shard : shards) {
      if (shard.state() != Shard.State.ELSEWHERE && shard.isOverdue()) {
        shard.lose(false);
      }
      if (shard.move(Shard.State.WON, Shard.State.RUNNING)) {
        welcome(shard);
        changed = true;
      } else if (shard.state() == Shard.State.LEAVING) {
        leaving.add(shard);
      }
    }
    if (changed || !leaving.isEmpty()) {
      devices.refresh();
    }
    if (!leaving.isEmpty()) {
      // So that the next owner resumes after the very last entry, and speaks after us.
      outbox.awaitPublished(FLUSH);
      for (Shard shard : leaving) {
        listener.onLeft(shard.index, shard.wasLost());
        shard.move(Shard.State.LEAVING, Shard.State.LEFT);
      }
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
