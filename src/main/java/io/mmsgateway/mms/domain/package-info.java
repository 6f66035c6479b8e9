/** Domain management (clause 11). */
@NullMarked
package io.mmsgateway.mms.domain;

import org.jspecify.annotations.NullMarked;
