package io.mmsgateway.device;

import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.mms.association.Dialer;
import io.mmsgateway.mms.association.Negotiated;
import io.mmsgateway.osi.OsiException;
import org.jspecify.annotations.Nullable;

/** Which of a device's addresses is dialled. Each round begins with the main one. */
final class Addresses {
  private final DeviceConfig config;
  private Dialer dialer;

  /** Why the backup address is being tried or used; null if it is not. */
  private @Nullable OsiException mainFailure;

  Addresses(DeviceConfig config) {
    this.config = config;
    this.dialer = config.dialer();
  }

  /** For the address in use, with what has been learnt of the device. */
  Dialer dialer() {
    return dialer;
  }

  boolean isOnBackup() {
    return mainFailure != null;
  }

  void beginRound() {
    mainFailure = null;
    dialer = dialer.at(config.dialer().host(), config.dialer().port());
  }

  void onOpen(Negotiated granted) {
    dialer = dialer.after(granted);
  }

  /** Gives the failure of the whole round, or null if another address is to be tried. */
  @Nullable OsiException onRefused(OsiException cause) {
    if (mainFailure != null) {
      return mainFailure.adding("at the backup address, " + cause.getMessage());
    }
    if (config.backup() == null) {
      return cause;
    }
    mainFailure = cause;
    dialer = dialer.at(config.backup().host(), config.backup().port());
    return null;
  }
}
