package io.mmsgateway.mms;

import io.mmsgateway.ber.ObjectIdentifier;
import io.mmsgateway.mms.asn1.Lenient;
import io.mmsgateway.mms.asn1.Tag;
import org.jspecify.annotations.Nullable;

/** An application, by its ACSE title (annex A). */
public record ApplicationReference(
    @Tag(value = 0, explicit = true) @Lenient @Nullable ObjectIdentifier apTitle,
    @Tag(value = 1, explicit = true) @Nullable Integer apInvocationId,
    @Tag(value = 2, explicit = true) @Lenient @Nullable Integer aeQualifier,
    @Tag(value = 3, explicit = true) @Nullable Integer aeInvocationId) {
  public static final ApplicationReference UNKNOWN =
      new ApplicationReference(null, null, null, null);
}
