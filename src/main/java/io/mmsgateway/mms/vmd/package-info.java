/** VMD support (clause 10). */
@NullMarked
package io.mmsgateway.mms.vmd;

import org.jspecify.annotations.NullMarked;
