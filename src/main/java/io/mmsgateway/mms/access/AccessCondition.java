package io.mmsgateway.mms.access;

import io.mmsgateway.ber.BitString;
import io.mmsgateway.mms.ApplicationReference;
import io.mmsgateway.mms.External;
import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When an access is allowed (ISO 9506-1, by way of unofficial transcriptions). */
public sealed interface AccessCondition {
  @Tag(0)
  record Never() implements AccessCondition {}

  @Tag(value = 1, explicit = true)
  @Name("semaphore")
  record Holding(String value) implements AccessCondition {}

  @Tag(2)
  record User(Who value) implements AccessCondition {}

  @Tag(3)
  record Password(Secret value) implements AccessCondition {}

  @Tag(4)
  record Joint(List<AccessCondition> value) implements AccessCondition {}

  @Tag(5)
  record Alternate(List<AccessCondition> value) implements AccessCondition {}

  sealed interface Who {}

  @Name("association")
  record Application(ApplicationReference value) implements Who {}

  record None() implements Who {}

  /** ACSE's Authentication-value. */
  sealed interface Secret {}

  @Tag(0)
  record Charstring(String value) implements Secret {}

  @Tag(1)
  record Bitstring(BitString value) implements Secret {}

  @Tag(2)
  @Name("external")
  record AsExternal(External value) implements Secret {}

  /** The conditions of one access control list (9.3). */
  record Elements(
      @Tag(0) @Nullable AccessCondition readAccessCondition,
      @Tag(1) @Nullable AccessCondition storeAccessCondition,
      @Tag(2) @Nullable AccessCondition writeAccessCondition,
      @Tag(3) @Nullable AccessCondition loadAccessCondition,
      @Tag(4) @Nullable AccessCondition executeAccessCondition,
      @Tag(5) @Nullable AccessCondition deleteAccessCondition,
      @Tag(6) @Nullable AccessCondition editAccessCondition) {}
}
