/** Unit control (clause 13). */
@NullMarked
package io.mmsgateway.mms.unit;

import org.jspecify.annotations.NullMarked;
