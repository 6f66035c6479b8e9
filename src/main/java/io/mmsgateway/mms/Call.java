package io.mmsgateway.mms;

import io.mmsgateway.mms.asn1.Demands;
import io.mmsgateway.mms.asn1.Syntaxes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request with all that can go with it. */
public record Call(
    ConfirmedRequest<?> request, List<Modifier> modifiers, @Nullable RequestDetail detail) {
  public static Call of(ConfirmedRequest<?> request) {
    return new Call(request, List.of(), null);
  }

  public Catalog.Entry entry() {
    return Catalog.of(request);
  }

  /** A modifier takes a semaphore or defines an enrollment, whatever the service. */
  public boolean changes() {
    return entry().changes() || !modifiers.isEmpty();
  }

  public Demands demands() {
    Demands demands = new Demands();
    entry().needs(request, demands);
    for (Modifier modifier : modifiers) {
      Syntaxes.of(Modifier.class).needs(modifier, demands);
    }
    if (detail != null) {
      Syntaxes.of(RequestDetail.class).needs(detail, demands);
    }
    return demands;
  }
}
