/** The MQTT face: topics, the publisher, and the embedded broker. */
@NullMarked
package io.mmsgateway.mqtt;

import org.jspecify.annotations.NullMarked;
