/** Access control (clause 9). */
@NullMarked
package io.mmsgateway.mms.access;

import org.jspecify.annotations.NullMarked;
