/** Data exchange (clause 15). */
@NullMarked
package io.mmsgateway.mms.exchange;

import org.jspecify.annotations.NullMarked;
