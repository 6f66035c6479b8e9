/**
 * ISO 9506: what all service families share. Each family has a package of its own below this one.
 */
@NullMarked
package io.mmsgateway.mms;

import org.jspecify.annotations.NullMarked;
