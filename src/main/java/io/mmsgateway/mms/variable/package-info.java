/** Variable access (clause 14). */
@NullMarked
package io.mmsgateway.mms.variable;

import org.jspecify.annotations.NullMarked;
