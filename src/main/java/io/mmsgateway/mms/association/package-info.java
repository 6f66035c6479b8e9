/** The MMS association, in both roles. Each one lives on a single event loop. */
@NullMarked
package io.mmsgateway.mms.association;

import org.jspecify.annotations.NullMarked;
