/** Events: conditions, actions, enrollments and their notifications (clauses 18 to 22). */
@NullMarked
package io.mmsgateway.mms.event;

import org.jspecify.annotations.NullMarked;
