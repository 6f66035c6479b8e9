package io.mmsgateway.mms.vmd;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the objects of a class, a page at a time (10.5). */
public interface GetNameList {
  record Request(
      @Tag(0) ObjectClass objectClass,
      @Tag(1) Scope objectScope,
      @Tag(2) @Nullable String continueAfter)
      implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(0) List<String> listOfIdentifier, @Tag(1) @Default("true") boolean moreFollows)
      implements ConfirmedResponse {}

  sealed interface Scope {
    /** The scope that holds {@code name}. */
    static Scope of(ObjectName name) {
      if (name instanceof ObjectName.DomainSpecific specific) {
        return new DomainSpecific(specific.domain());
      }
      return name instanceof ObjectName.AaSpecific ? new AaSpecific() : new VmdSpecific();
    }

    default ObjectName name(String item) {
      if (this instanceof DomainSpecific domain) {
        return new ObjectName.DomainSpecific(domain.value(), item);
      }
      return this instanceof AaSpecific
          ? new ObjectName.AaSpecific(item)
          : new ObjectName.VmdSpecific(item);
    }
  }

  @Tag(0)
  record VmdSpecific() implements Scope {}

  @Tag(1)
  record DomainSpecific(String value) implements Scope {}

  @Tag(2)
  record AaSpecific() implements Scope {}
}
