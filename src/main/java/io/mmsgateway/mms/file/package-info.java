/** File access and file management (annexes C and D). */
@NullMarked
package io.mmsgateway.mms.file;

import org.jspecify.annotations.NullMarked;
