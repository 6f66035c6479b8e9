package io.mmsgateway.mms.exchange;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.data.Data;
import java.util.List;

/** Calls a procedure in the device (15.2). */
@Changes
public interface ExchangeData {
  record Request(@Tag(0) ObjectName dataExchangeName, @Tag(1) List<Data> listOfRequestData)
      implements ConfirmedRequest<Response> {}

  record Response(@Tag(0) List<Data> listOfResponseData) implements ConfirmedResponse {}
}
