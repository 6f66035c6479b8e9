/**
 * A device as users see it. Each one's pool, queue, caches and timers live on one event loop,
 * without locks.
 */
@NullMarked
package io.mmsgateway.device;

import org.jspecify.annotations.NullMarked;
