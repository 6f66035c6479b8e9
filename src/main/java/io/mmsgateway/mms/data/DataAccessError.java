package io.mmsgateway.mms.data;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.asn1.Names;
import io.mmsgateway.mms.asn1.Syntaxes;

/** Why one variable could not be read or written (14.4.3). */
public record DataAccessError(
    @Names(
            "object-invalidated hardware-fault temporarily-unavailable object-access-denied object-undefined invalid-address type-unsupported type-inconsistent object-attribute-inconsistent object-access-unsupported object-non-existent object-value-invalid")
        int value) {
  public static final DataAccessError TEMPORARILY_UNAVAILABLE = new DataAccessError(2);
  public static final DataAccessError ACCESS_DENIED = new DataAccessError(3);
  public static final DataAccessError TYPE_INCONSISTENT = new DataAccessError(7);
  public static final DataAccessError ACCESS_UNSUPPORTED = new DataAccessError(9);
  public static final DataAccessError NON_EXISTENT = new DataAccessError(10);
  public static final DataAccessError VALUE_INVALID = new DataAccessError(11);

  public MmsException toException() {
    JsonNode name = Syntaxes.of(DataAccessError.class).toJson(this);
    return MmsException.ofItem(name.isTextual() ? name.asText() : "data-access-error-" + value);
  }
}
