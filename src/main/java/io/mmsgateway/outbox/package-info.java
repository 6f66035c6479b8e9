/** The durable log of outgoing messages. MQTT, the REST history and the stream all read it. */
@NullMarked
package io.mmsgateway.outbox;

import org.jspecify.annotations.NullMarked;
