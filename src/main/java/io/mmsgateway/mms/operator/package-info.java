/** Operator communication (clause 17). */
@NullMarked
package io.mmsgateway.mms.operator;

import org.jspecify.annotations.NullMarked;
