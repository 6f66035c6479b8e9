/** Values and their types (14.2, 14.4), and the JSON that users see for them. */
@NullMarked
package io.mmsgateway.mms.data;

import org.jspecify.annotations.NullMarked;
