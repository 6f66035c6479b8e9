package io.mmsgateway.mms.access;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;

/** Puts the VMD, or objects, under an access control list (9.7). */
@Changes
public interface ChangeAccessControl {
  record Request(ScopeOfChange scopeOfChange, @Tag(2) String accessControlListName)
      implements ConfirmedRequest<Response> {}

  record Response(@Tag(0) long numberMatched, @Tag(1) long numberChanged)
      implements ConfirmedResponse {}

  sealed interface ScopeOfChange {}

  @Tag(0)
  record VMDOnly() implements ScopeOfChange {}

  @Tag(1)
  record ListOfObjects(@Tag(0) ObjectClass objectClass, @Tag(1) ObjectScope objectScope)
      implements ScopeOfChange {}

  sealed interface ObjectScope {}

  @Tag(0)
  record Specific(List<ObjectName> value) implements ObjectScope {}

  @Tag(1)
  record AaSpecific() implements ObjectScope {}

  @Tag(2)
  record Domain(String value) implements ObjectScope {}

  @Tag(3)
  record Vmd() implements ObjectScope {}
}
