/** The Basic Encoding Rules (ITU-T X.690) on Netty buffers, with length and depth limits. */
@NullMarked
package io.mmsgateway.ber;

import org.jspecify.annotations.NullMarked;
