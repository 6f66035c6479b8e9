/** What the process-control companion standard, ISA-S72.02, means by plain MMS objects. */
@NullMarked
package io.mmsgateway.profile.process;

import org.jspecify.annotations.NullMarked;
