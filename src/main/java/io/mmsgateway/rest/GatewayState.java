package io.mmsgateway.rest;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What only the wiring knows of the gateway. Any thread may ask.
 *
 * @param brokerFailure why the broker is not connected, or null
 */
public record GatewayState(
    String instance,
    String version,
    Supplier<@Nullable String> brokerFailure,
    BooleanSupplier configurationRefused) {}
