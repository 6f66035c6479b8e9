package io.mmsgateway.device;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.asn1.Json;
import io.vertx.core.Future;
import java.util.List;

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

  /** What else there is to show of it. */
  default ObjectNode details() {
    return Json.object();
  }

  /** Further subscriptions that its start has turned up. */
  default List<Subscription> found() {
    return List.of();
  }
}
