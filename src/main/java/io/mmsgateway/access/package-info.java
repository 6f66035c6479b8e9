/** Who may do what, and the record of what they did. Both faces use it. */
@NullMarked
package io.mmsgateway.access;

import org.jspecify.annotations.NullMarked;
