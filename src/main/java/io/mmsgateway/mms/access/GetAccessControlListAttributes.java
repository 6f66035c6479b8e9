package io.mmsgateway.mms.access;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks for an access control list: by name, or that of the VMD or an object (9.4). */
public interface GetAccessControlListAttributes {
  sealed interface Request extends ConfirmedRequest<Response> {}

  record Response(
      @Tag(value = 0, explicit = true) String name,
      @Tag(1) AccessCondition.Elements accessControlListElements,
      @Tag(2) boolean vMDuse,
      @Tag(3) List<Reference> references,
      @Tag(4) @Nullable String accessControlList)
      implements ConfirmedResponse {}

  @Tag(0)
  record AccessControlListName(String value) implements Request {}

  @Tag(1)
  @Name("vMD")
  record OfVmd() implements Request {}

  @Tag(2)
  record NamedObject(@Tag(0) ObjectClass objectClass, @Tag(1) ObjectName objectName)
      implements Request {}

  record Reference(@Tag(0) ObjectClass objectClass, @Tag(1) int objectCount) {}
}
