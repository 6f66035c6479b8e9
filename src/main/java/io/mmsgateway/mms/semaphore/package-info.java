/** Semaphore management (clause 16). */
@NullMarked
package io.mmsgateway.mms.semaphore;

import org.jspecify.annotations.NullMarked;
