package io.mmsgateway.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.mmsgateway.outbox.Message;

/** Where each message goes. */
record Topics(String prefix) {
  private static final int MAX_NAME_OCTETS = 8192;

  String gateway(String instance) {
    return prefix + "/_gateway/" + escape(instance);
  }

  String of(Message message) {
    String branch =
        switch (message.kind()) {
          case STATUS -> "status";
          case GAP -> "gaps";
          case VALUE -> "values/" + escape(message.name());
          case REPORT -> "reports/" + escape(message.name());
          case EVENT -> "events/" + escape(message.name());
        };
    return prefix + "/" + message.device() + "/" + branch;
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
