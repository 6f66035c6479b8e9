package io.mmsgateway.mms;

import static java.util.Objects.requireNonNull;

import io.mmsgateway.mms.asn1.Demands;
import io.mmsgateway.mms.asn1.Editions;
import io.mmsgateway.mms.asn1.Need;
import io.mmsgateway.mms.asn1.Spelling;
import io.mmsgateway.mms.asn1.Syntax;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.asn1.Tagged;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The confirmed services. Each is an interface named after it, which holds a {@code Request} and a
 * {@code Response}; everything else about it is derived from those.
 */
public final class Catalog {
  /** One confirmed service. The syntaxes are those of the bare types, without the service's tag. */
  public record Entry(
      Class<?> declaration,
      Service service,
      boolean changes,
      @Nullable Need need,
      Syntax<ConfirmedRequest<?>> request,
      Syntax<ConfirmedResponse> response) {
    public SentBy.Role sentBy() {
      SentBy sentBy = declaration.getAnnotation(SentBy.class);
      return sentBy == null ? SentBy.Role.CLIENT : sentBy.value();
    }

    public boolean callsBack() {
      return declaration.isAnnotationPresent(CallsBack.class);
    }

    void needs(ConfirmedRequest<?> message, Demands demands) {
      demands.add(need);
      demands.addService(service.toString());
      request.needs(message, demands);
    }

    private boolean isExplicit(ExplicitTag.On side) {
      ExplicitTag explicit = declaration.getAnnotation(ExplicitTag.class);
      return explicit != null && explicit.value() == side;
    }
  }

  private static final Map<Class<?>, Entry> BY_CLASS = new HashMap<>();
  private static final Map<Service, Entry> BY_SERVICE = new EnumMap<>(Service.class);

  static {
    for (Class<?> declaration : Declarations.ALL) {
      Service service = requireNonNull(Service.named(Spelling.of(declaration)));
      Entry entry =
          new Entry(
              declaration,
              service,
              declaration.isAnnotationPresent(Changes.class),
              Need.of(declaration),
              part(declaration, "Request"),
              part(declaration, "Response"));
      BY_SERVICE.put(service, entry);
      for (Class<?> message : declaration.getDeclaredClasses()) {
        BY_CLASS.put(message, entry);
      }
    }
  }

  private Catalog() {}

  public static Collection<Entry> entries() {
    return Collections.unmodifiableCollection(BY_SERVICE.values());
  }

  /** Null for a service that is not a confirmed one, or has no tag. */
  public static @Nullable Entry find(Service service) {
    return BY_SERVICE.get(service);
  }

  /** The service of a request or a response. */
  public static Entry of(Object message) {
    return ofType(message.getClass());
  }

  public static Entry ofType(Class<?> message) {
    return requireNonNull(BY_CLASS.get(message), "not declared by a service");
  }

  @SuppressWarnings("unchecked") // Only ever given messages of this service.
  private static <T> Syntax<T> part(Class<?> declaration, String name) {
    return (Syntax<T>)
        Syntaxes.of(
            Arrays.stream(declaration.getDeclaredClasses())
                .filter(type -> type.getSimpleName().equals(name))
                .findFirst()
                .orElseThrow());
  }

  /** ConfirmedServiceRequest (7.1.1). */
  static final class Requests extends ServiceChoice<ConfirmedRequest<?>> {
    Requests() {
      super(ConfirmedRequest.class, Entry::request);
    }

    @Override
    Syntax<ConfirmedRequest<?>> tagged(Entry entry, int tag) {
      Syntax<ConfirmedRequest<?>> implicit = new Tagged<>(tag, false, entry.request());
      return entry.isExplicit(ExplicitTag.On.REQUEST_SINCE_2003)
          ? new Editions<>(implicit, new Tagged<>(tag, true, entry.request()))
          : implicit;
    }

    @Override
    public void needs(ConfirmedRequest<?> message, Demands demands) {
      of(message).needs(message, demands);
    }
  }

  /** ConfirmedServiceResponse (7.3.1). */
  static final class Responses extends ServiceChoice<ConfirmedResponse> {
    Responses() {
      super(ConfirmedResponse.class, Entry::response);
    }

    @Override
    Syntax<ConfirmedResponse> tagged(Entry entry, int tag) {
      return new Tagged<>(tag, entry.isExplicit(ExplicitTag.On.RESPONSE), entry.response());
    }
  }
}
