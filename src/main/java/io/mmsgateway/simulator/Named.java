package io.mmsgateway.simulator;

import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.BuildingBlock;
import org.jspecify.annotations.Nullable;

/** An object of the simulated device. */
abstract class Named {
  ObjectName name;

  /** Clients can delete what clients have made. */
  boolean deletable;

  AccessControl.@Nullable AccessList accessList;

  Named(ObjectName name) {
    this.name = name;
  }

  /** For the classes that exist only in the VMD's scope. */
  Named(String identifier) {
    this(new ObjectName.VmdSpecific(identifier));
  }

  final String id() {
    return name.item();
  }

  /** The name of its access control list, for a peer that is to be told. */
  final @Nullable String accessListFor(Peer peer) {
    return peer.has(BuildingBlock.ACO)
        ? (accessList == null ? AccessControl.OPEN : accessList.id())
        : null;
  }
}
