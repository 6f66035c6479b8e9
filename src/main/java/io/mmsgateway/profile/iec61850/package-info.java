/** What IEC 61850 (parts 7-2 and 8-1) means by plain MMS objects. */
@NullMarked
package io.mmsgateway.profile.iec61850;

import org.jspecify.annotations.NullMarked;
