package io.mmsgateway.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.outbox.Message;
import io.mmsgateway.outbox.MessageKind;
import io.mmsgateway.outbox.Outbox;
import io.mmsgateway.outbox.Stored;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Logger;
import org.eclipse.tahu.protobuf.SparkplugBProto.DataType;
import org.jspecify.annotations.Nullable;

/**
 * From a node's birth to its death. The current values go into the births; what was stored before
 * them follows as history, beside the live data. For the node's thread.
 */
final class EdgeSession {
  private static final Logger LOG = Logger.getLogger(EdgeSession.class.getName());
  private static final int BATCH = 256;
  private static final int MOST_FURTHER_PAGES = 100;

  private final EdgeNode node;
  private final Outbox outbox;
  private final EdgeWriter out;
  private final Map<String, EdgeDevice> devices = new ConcurrentHashMap<>();

  /** The last message that is history. */
  private final long boundary;

  private long historyId;
  private long liveId;

  EdgeSession(EdgeNode node, EdgeWriter out, long sentId) throws IOException {
    this.node = node;
    this.outbox = node.parts.outbox();
    this.out = out;
    boundary = outbox.lastId();
    liveId = boundary;
    historyId = Math.min(sentId, boundary);
    restore();
  }

  /** Any thread may ask. */
  @Nullable DataType typeOf(String device, String metric) {
    EdgeDevice known = devices.get(device);
    return known == null ? null : known.typeOf(metric);
  }

  boolean knows(String device) {
    return devices.containsKey(device);
  }

  /**
   * Says whether all types are known, so that the devices' births can follow the node's at once.
   */
  boolean prepare() {
    return devices.values().stream().filter(device -> !device.prepare()).count() == 0;
  }

  void birth() throws IOException {
    out.nodeBirth(node.lost);
    for (Map.Entry<String, EdgeDevice> device : devices.entrySet()) {
      device.getValue().onNodeBirth(node.polled(device.getKey()));
    }
  }

  /** Does what can be done without waiting, and says whether there may be more. */
  boolean step(boolean hurry) throws IOException {
    boolean busy = liveId < outbox.lastId();
    if (busy) {
      liveId = read(liveId, outbox.lastId(), true);
    }
    if (historyId < boundary
        && devices.values().stream().mapToInt(EdgeDevice::waiting).sum()
            < EdgeDevice.MOST_WAITING / 2) {
      historyId = read(historyId, boundary, false);
      busy = true;
    }
    for (Map.Entry<String, EdgeDevice> device : devices.entrySet()) {
      device.getValue().settle(node.polled(device.getKey()), historyId < boundary, hurry);
      count(device.getValue().takeLost());
    }
    out.flush();
    return busy;
  }

  /** Up to here, all has been handed to the broker's client. */
  long sentId() {
    long waiting =
        devices.values().stream()
            .mapToLong(EdgeDevice::oldestWaitingId)
            .min()
            .orElse(Long.MAX_VALUE);
    return Math.min(historyId < boundary ? historyId : liveId, waiting - 1);
  }

  private void restore() throws IOException {
    long after = 0;
    int further = 0;
    List<Stored> page;
    do {
      page = outbox.reader().retained(after, Long.MAX_VALUE, BATCH);
      for (Stored stored : page) {
        after = stored.id();
        Message message = stored.message();
        if (node.has(message.device()) && outbox.mayRetain(stored) && !message.clears()) {
          JsonNode json = Json.parseOwn(message.payload().getBytes(UTF_8));
          if (message.kind() == MessageKind.STATUS) {
            device(message.device()).onStatus(stored.id(), isConnected(json));
          } else {
            device(message.device()).restore(Reading.of(stored.id(), json, json));
          }
        }
      }
      // What changes meanwhile moves to the end, and comes as live data if it keeps doing so.
    } while (!page.isEmpty() && (after <= boundary || ++further < MOST_FURTHER_PAGES));
  }

  /** Gives the ID up to which it has read. */
  private long read(long after, long last, boolean live) throws IOException {
    List<Stored> batch =
        outbox.reader().following(after, BATCH).stream()
            .takeWhile(stored -> stored.id() <= last)
            .toList();
    long reached = batch.isEmpty() ? last : batch.get(batch.size() - 1).id();
    for (Stored stored : batch) {
      if (node.has(stored.message().device())) {
        take(stored, live);
      }
    }
    long missing = reached - after - batch.size();
    count(missing);
    if (missing > 0 && live) {
      catchUp(after, reached);
    }
    return reached;
  }

  /** The outbox keeps the latest of each value and status even when it drops their messages. */
  private void catchUp(long after, long last) throws IOException {
    List<Stored> page = outbox.reader().retained(after, last, BATCH);
    while (!page.isEmpty()) {
      for (Stored stored : page) {
        if (node.has(stored.message().device()) && outbox.mayRetain(stored)) {
          take(stored, true);
        }
      }
      page = outbox.reader().retained(page.get(page.size() - 1).id(), last, BATCH);
    }
  }

  private void count(long lost) throws IOException {
    if (lost > 0) {
      if (node.lost == 0) {
        LOG.warning(
            "Sparkplug could not send some stored messages; Node Info/Lost Messages counts them");
      }
      node.lost += lost;
      out.lost(node.lost);
    }
  }

  private void take(Stored stored, boolean live) throws IOException {
    Message message = stored.message();
    MessageKind kind = message.kind();
    if (kind == MessageKind.VALUE && message.clears()) {
      if (live) {
        device(message.device()).onCleared(stored.id(), message.name());
      }
    } else if (kind == MessageKind.STATUS && live) {
      device(message.device())
          .onStatus(stored.id(), !message.clears() && isConnected(Json.parse(message.payload())));
    } else if (kind == MessageKind.VALUE) {
      JsonNode sample = Json.parseOwn(message.payload().getBytes(UTF_8));
      Reading reading = Reading.of(stored.id(), sample, sample);
      if (live) {
        device(message.device()).onValue(reading);
      } else {
        device(message.device()).onHistory(reading);
      }
    } else if (kind == MessageKind.REPORT && message.payload().contains("\"mayBeOld\":true")) {
      // Other reports have come as values already.
      JsonNode report = Json.parseOwn(message.payload().getBytes(UTF_8));
      for (JsonNode sample : report.path("values")) {
        if (report.path("mayBeOld").asBoolean() && isChange(sample)) {
          device(message.device()).onHistory(Reading.of(stored.id(), sample, report));
        }
      }
    }
  }

  private EdgeDevice device(String id) {
    return devices.computeIfAbsent(
        id, unused -> new EdgeDevice(id, new Layouts(id, node.parts, node.wake), out));
  }

  private static boolean isChange(JsonNode sample) {
    return !sample.has("reasons")
        || sample
            .get("reasons")
            .valueStream()
            .anyMatch(reason -> !reason.asText().matches("integrity|general-interrogation"));
  }

  private static boolean isConnected(JsonNode status) {
    return status.path("state").asText().equals("connected");
  }
}
