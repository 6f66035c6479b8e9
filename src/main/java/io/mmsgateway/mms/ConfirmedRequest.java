package io.mmsgateway.mms;

import io.mmsgateway.mms.asn1.Coded;

/** The request of a confirmed service, typed by its response. */
@Coded(Catalog.Requests.class)
public interface ConfirmedRequest<R extends ConfirmedResponse> {}
