package io.mmsgateway.mms.variable;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Before2003;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.data.TypeSpecification;
import org.jspecify.annotations.Nullable;

/** Asks what a named type is (14.16). */
@Needs(BuildingBlock.VNAM)
public interface GetNamedTypeAttributes {
  record Request(ObjectName value) implements ConfirmedRequest<Response> {}

  /** The last two tags are also those of types; their position tells them apart. */
  record Response(
      @Tag(0) boolean mmsDeletable,
      TypeSpecification typeSpecification,
      @Tag(1) @Before2003(Before2003.UNTAGGED) @Nullable String accessControlList,
      @Tag(4) @Nullable String meaning)
      implements ConfirmedResponse {}
}
