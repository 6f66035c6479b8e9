/** Reads the files in which IEC 61850 devices are engineered: ICD, CID, IID and SCD. */
@NullMarked
package io.mmsgateway.profile.iec61850.scl;

import org.jspecify.annotations.NullMarked;
