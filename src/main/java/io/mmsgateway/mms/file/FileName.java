package io.mmsgateway.mms.file;

import io.mmsgateway.ber.BerTag;
import io.mmsgateway.mms.asn1.Universal;
import java.util.List;

/** A file's name, in as many components as the device likes (7.5.7). */
public record FileName(@Universal(BerTag.GRAPHIC_STRING) List<String> value) {
  public static FileName of(String whole) {
    return new FileName(List.of(whole));
  }

  @Override
  public String toString() {
    return String.join("/", value);
  }
}
