/** The HTTP face. It translates; the work is the devices' and the outbox's. */
@NullMarked
package io.mmsgateway.rest;

import org.jspecify.annotations.NullMarked;
