package io.mmsgateway.mms.pdu;

import io.mmsgateway.mms.Service;
import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.event.EventNotification;
import io.mmsgateway.mms.variable.InformationReport;
import io.mmsgateway.mms.vmd.StatusResponse;

/** What a device sends unasked (7.2.1). */
public sealed interface UnconfirmedService {
  @Tag(0)
  @Name("informationReport")
  record Report(InformationReport value) implements UnconfirmedService {}

  @Tag(1)
  record UnsolicitedStatus(StatusResponse value) implements UnconfirmedService {}

  @Tag(2)
  @Name("eventNotification")
  record Event(EventNotification value) implements UnconfirmedService {}

  default Service service() {
    if (this instanceof Report) {
      return Service.INFORMATION_REPORT;
    }
    return this instanceof Event ? Service.EVENT_NOTIFICATION : Service.UNSOLICITED_STATUS;
  }
}
