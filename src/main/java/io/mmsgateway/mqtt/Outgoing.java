package io.mmsgateway.mqtt;

import io.mmsgateway.outbox.Stored;
import org.jspecify.annotations.Nullable;

/**
 * A message on its way to the broker.
 *
 * @param source what the outbox holds of it; null for a reply
 * @param inTurn whether it is sent at its place in the log, which its acknowledgement then releases
 */
record Outgoing(
    String topic, String payload, boolean retained, @Nullable Stored source, boolean inTurn) {}
