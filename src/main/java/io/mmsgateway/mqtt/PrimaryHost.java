package io.mmsgateway.mqtt;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.ValueException;
import java.util.logging.Logger;

/** What the primary host has said on one connection. Any thread may call it. */
final class PrimaryHost {
  private static final Logger LOG = Logger.getLogger(PrimaryHost.class.getName());

  private long timestamp = Long.MIN_VALUE;
  private boolean online;
  private boolean gone;

  /** A will can come after the birth of the host's next session, but has the older time. */
  synchronized void onState(BrokerClient.Incoming incoming) {
    try {
      JsonNode state = Json.parse(incoming.payload().toArray());
      boolean now = Json.required(state, "online", Json::bool);
      long time =
          Json.required(state, "timestamp", number -> Json.integer(number, 0, Long.MAX_VALUE));
      if (time >= timestamp) {
        // A later time is another session's, whether or not the will of this one has come.
        gone |= online && (!now || time > timestamp);
        timestamp = time;
        online = now;
      }
    } catch (ValueException e) {
      LOG.warning(
          "Ignored on " + incoming.topic() + ", as no STATE of Sparkplug 3.0: " + e.getMessage());
    }
  }

  synchronized boolean isOnline() {
    return online;
  }

  /** Stays true even if it is back, since it has missed something. */
  synchronized boolean hasGone() {
    return gone;
  }
}
