package io.mmsgateway.outbox;

/**
 * A message in the log. IDs rise in the order of arrival, over all devices, and are never reused.
 */
public record Stored(long id, Message message) {}
