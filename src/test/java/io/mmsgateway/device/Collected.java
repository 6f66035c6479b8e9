package io.mmsgateway.device;

import io.mmsgateway.outbox.Destination;
import io.mmsgateway.outbox.Message;
import io.mmsgateway.outbox.MessageKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Stands in for the outbox. */
final class Collected implements Destination {
  private final List<Message> messages = Collections.synchronizedList(new ArrayList<>());

  List<Message> all() {
    return List.copyOf(messages);
  }

  @Override
  public void add(Message message) {
    messages.add(message);
  }

  @Override
  public String position(String device, MessageKind kind, String name) {
    List<Message> such =
        all().stream()
            .filter(message -> message.kind() == kind && message.name().equals(name))
            .toList();
    return such.isEmpty() ? null : such.get(such.size() - 1).position();
  }
}
