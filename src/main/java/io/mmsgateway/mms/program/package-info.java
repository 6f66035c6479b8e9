/** Program invocation management (clause 12). */
@NullMarked
package io.mmsgateway.mms.program;

import org.jspecify.annotations.NullMarked;
