package io.mmsgateway.device;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Spelling;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.vmd.StatusResponse;
import io.mmsgateway.osi.OsiException;
import io.mmsgateway.outbox.Message;
import io.mmsgateway.outbox.MessageKind;
import java.util.List;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A device's state, and its status topic. */
final class Health {
  private static final Logger LOG = Logger.getLogger(Health.class.getName());

  enum State {
    CONNECTING,
    CONNECTED,
    DISCONNECTED,
    DISABLED
  }

  private final String device;
  private final Consumer<Message> outbox;
  private State state = State.CONNECTING;
  private @Nullable ObjectNode error;
  private @Nullable StatusResponse unsolicited;
  private @Nullable ObjectNode published;
  private List<String> unsubscribed = List.of();
  private boolean onBackup;

  Health(String device, Consumer<Message> outbox) {
    this.device = device;
    this.outbox = outbox;
  }

  void enter(State next) {
    state = next;
    error = null;
    publish();
  }

  void onConnected(boolean atBackup) {
    LOG.info(device + " is connected" + (atBackup ? " at its backup address" : ""));
    onBackup = atBackup;
    enter(State.CONNECTED);
  }

  /** The subscriptions that the device refuses. */
  void onUnsubscribed(List<String> names) {
    unsubscribed = names;
    publish();
  }

  /** {@code lost} tells an association that ended from one that never began. */
  void fail(OsiException cause, boolean lost) {
    ObjectNode now =
        Json.object()
            .put("code", lost ? "association-lost" : "connect-failed")
            .put("layer", cause.layer().toString())
            .put("detail", cause.getMessage());
    if (!lost) {
      now.put("advice", cause.layer().advice());
    }
    // An attempt that fails as the last did is no news.
    if (!now.equals(error)) {
      LOG.warning(device + (lost ? " was lost: " : " cannot connect: ") + cause.getMessage());
    }
    state = State.DISCONNECTED;
    error = now;
    publish();
  }

  void onUnsolicited(StatusResponse status) {
    unsolicited = status;
    publish();
  }

  ObjectNode toJson() {
    ObjectNode json = Json.object().put("state", Spelling.of(state));
    if (error != null) {
      json.set("error", error);
    }
    if (state == State.CONNECTED && onBackup) {
      json.put("onBackup", true);
    }
    if (state == State.CONNECTED && !unsubscribed.isEmpty()) {
      json.set("unsubscribed", Json.strings(unsubscribed));
    }
    return unsolicited == null
        ? json
        : json.set("unsolicitedStatus", Syntaxes.of(StatusResponse.class).toJson(unsolicited));
  }

  private void publish() {
    ObjectNode now = toJson();
    if (!now.equals(published)) {
      published = now;
      outbox.accept(Message.of(device, MessageKind.STATUS, "", Rfc3339.now(), now));
    }
  }
}
