package io.mmsgateway.osi;

import io.mmsgateway.ber.ObjectIdentifier;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the called side accepts.
 *
 * @param address what callers must name exactly; null accepts any address
 * @param authentic null accepts any caller
 * @param tpduSize the largest transport PDU to confirm; a larger one ends the connection
 */
public record Called(
    @Nullable OsiAddress address,
    Set<ObjectIdentifier> abstractSyntaxes,
    @Nullable Predicate<Authentication> authentic,
    int tpduSize) {}
