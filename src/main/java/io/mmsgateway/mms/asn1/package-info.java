/**
 * The define-once message model: BER, JSON, schemas and subset checks, derived from annotated
 * records.
 */
@NullMarked
package io.mmsgateway.mms.asn1;

import org.jspecify.annotations.NullMarked;
