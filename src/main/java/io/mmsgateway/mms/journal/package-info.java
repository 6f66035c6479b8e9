/** Journal management (clause 23). */
@NullMarked
package io.mmsgateway.mms.journal;

import org.jspecify.annotations.NullMarked;
