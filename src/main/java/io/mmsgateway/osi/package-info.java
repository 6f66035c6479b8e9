/**
 * The OSI stack under MMS, in both roles: RFC 1006, transport class 0, session, presentation and
 * ACSE.
 */
@NullMarked
package io.mmsgateway.osi;

import org.jspecify.annotations.NullMarked;
