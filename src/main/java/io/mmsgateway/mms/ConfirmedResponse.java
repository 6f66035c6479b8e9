package io.mmsgateway.mms;

import io.mmsgateway.mms.asn1.Coded;

/** The response of a confirmed service. */
@Coded(Catalog.Responses.class)
public interface ConfirmedResponse {}
