package io.mmsgateway.mms.variable;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.data.TypeSpecification;
import org.jspecify.annotations.Nullable;

/** Asks for a variable's type (14.9). */
public interface GetVariableAccessAttributes {
  sealed interface Request extends ConfirmedRequest<Response> {}

  @Tag(0)
  @Name("name")
  @Needs(BuildingBlock.VNAM)
  record ByName(ObjectName value) implements Request {}

  @Tag(1)
  @Name("address")
  @Needs(BuildingBlock.VADR)
  record ByAddress(Address value) implements Request {}

  /** In the 1990 edition the type may be a name. */
  record Response(
      @Tag(0) boolean mmsDeletable,
      @Tag(1) @Nullable Address address,
      @Tag(2) TypeSpecification typeDescription,
      @Tag(3) @Nullable String accessControlList,
      @Tag(4) @Nullable String meaning)
      implements ConfirmedResponse {}
}
