/** A simulated VMD: a real MMS server over TCP. All its state lives on one event loop. */
@NullMarked
package io.mmsgateway.simulator;

import org.jspecify.annotations.NullMarked;
