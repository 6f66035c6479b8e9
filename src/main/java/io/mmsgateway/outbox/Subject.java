package io.mmsgateway.outbox;

/** What the messages of one topic share. */
record Subject(String device, MessageKind kind, String name) {}
