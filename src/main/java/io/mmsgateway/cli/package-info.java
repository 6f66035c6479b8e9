/** The commands, and the wiring of the gateway. */
@NullMarked
package io.mmsgateway.cli;

import org.jspecify.annotations.NullMarked;
