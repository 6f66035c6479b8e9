/** The envelope: MMSpdu (clause 7), and the PDUs that manage an association (clause 8). */
@NullMarked
package io.mmsgateway.mms.pdu;

import org.jspecify.annotations.NullMarked;
