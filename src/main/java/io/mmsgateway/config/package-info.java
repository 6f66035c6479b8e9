/** The configuration file, as records. */
@NullMarked
package io.mmsgateway.config;

import org.jspecify.annotations.NullMarked;
