package io.mmsgateway.outbox;

/**
 * A message in the log. IDs rise in the order of arrival, over all devices, and are never reused.
 *
 * @param latest whether it is a value or a status that nothing has replaced yet
 */
public record Stored(long id, Message message, boolean latest) {}
