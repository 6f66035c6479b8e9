package io.mmsgateway.device;

import io.vertx.core.Future;

/** Something that has to be set up anew on each primary association. */
interface Subscription {
  /** "event", "report" or "journal". */
  String kind();

  /** As the configuration spells it. */
  String name();

  /** False where the device keeps what happens meanwhile. */
  default boolean missesWhileDown() {
    return true;
  }

  /** May be called again after it has failed. */
  Future<Void> start();

  /** Leaves nothing behind on the device. */
  Future<Void> stop();

  void onAssociationLost();
}
