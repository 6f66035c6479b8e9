package io.mmsgateway.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.mmsgateway.outbox.Message;

/** Where each message goes. */
record Topics(String prefix) {
  private static final int MAX_NAME_OCTETS = 8192;

  String gateway(String instance) {
    return prefix + "/_gateway/" + escape(instance);
  }

  String commands(String device) {
    return prefix + "/" + device + "/commands";
  }

  /** The device that a {@link #commands} topic is for. */
  String commanded(String topic) {
    return topic.substring(prefix.length() + 1, topic.lastIndexOf('/'));
  }

  String replies(String device) {
    return prefix + "/" + device + "/replies";
  }

  String of(Message message) {
    return prefix + "/" + message.device() + "/" + branch(message);
  }

  /** For a value or a status that a later one has overtaken. */
  String history(Message message) {
    return prefix + "/" + message.device() + "/history/" + branch(message);
  }

  private static String branch(Message message) {
    return switch (message.kind()) {
      case STATUS -> "status";
      case GAP -> "gaps";
      case VALUE -> "values/" + escape(message.name());
      case REPORT -> "reports/" + escape(message.name());
      case EVENT -> "events/" + escape(message.name());
      case JOURNAL -> "journals/" + escape(message.name());
    };
  }

  /**
   * Percent-encodes the wildcards, the percent sign, and what brokers or Paho refuse in a topic.
   * One refused topic would end the connection each time it was sent, and block all behind it.
   */
  private static String escape(String name) {
    StringBuilder escaped = new StringBuilder(name.length());
    for (int at = 0; at < name.length() && escaped.length() < MAX_NAME_OCTETS; ) {
      int point = name.codePointAt(at);
      at += Character.charCount(point);
      if (point == '+'
          || point == '#'
          || point == '%'
          || Character.isISOControl(point)
          || point >= Character.MIN_SURROGATE) {
        for (byte octet : Character.toString(point).getBytes(UTF_8)) {
          escaped.append("%%%02X".formatted(octet));
        }
      } else {
        escaped.append((char) point);
      }
    }
    return escaped.toString();
  }
}
