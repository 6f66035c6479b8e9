package io.mmsgateway.rest;

import io.mmsgateway.device.Device;
import io.mmsgateway.device.Devices;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;

/** Finds the device that a request is for. */
@Singleton
class Targets {
  static final String ASSOCIATION = "MMS-Association";

  private final Devices devices;

  Targets(Devices devices) {
    this.devices = devices;
  }

  Device of(String id, HttpServerRequest request) {

    return devices.get(id).via(request.getHeader(ASSOCIATION));
  }
}
