package io.mmsgateway.mms;

import static java.util.Objects.requireNonNull;

import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Spelling;
import io.mmsgateway.mms.asn1.Syntax;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.event.DefineEventEnrollment;
import io.mmsgateway.mms.event.DeleteEventEnrollment;
import io.mmsgateway.mms.variable.DefineNamedVariableList;
import io.mmsgateway.mms.variable.DeleteNamedVariableList;
import io.mmsgateway.mms.variable.GetNamedVariableListAttributes;
import io.mmsgateway.mms.variable.GetVariableAccessAttributes;
import io.mmsgateway.mms.variable.Read;
import io.mmsgateway.mms.variable.Write;
import io.mmsgateway.mms.vmd.GetNameList;
import io.mmsgateway.mms.vmd.Identify;
import io.mmsgateway.mms.vmd.Status;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
      List<BuildingBlock> needs,
      Syntax<ConfirmedRequest<?>> request,
      Syntax<ConfirmedResponse> response) {}

  private static final List<Class<?>> DECLARED =
      List.of(
          Status.class,
          GetNameList.class,
          Identify.class,
          Read.class,
          Write.class,
          GetVariableAccessAttributes.class,
          DefineNamedVariableList.class,
          GetNamedVariableListAttributes.class,
          DeleteNamedVariableList.class,
          DefineEventEnrollment.class,
          DeleteEventEnrollment.class);

  private static final Map<Class<?>, Entry> BY_CLASS = new HashMap<>();
  private static final Map<Service, Entry> BY_SERVICE = new EnumMap<>(Service.class);

  static {
    for (Class<?> declaration : DECLARED) {
      Service service = requireNonNull(Service.named(Spelling.of(declaration)));
      Needs needs = declaration.getAnnotation(Needs.class);
      Entry entry =
          new Entry(
              declaration,
              service,
              declaration.isAnnotationPresent(Changes.class),
              needs == null ? List.of() : List.of(needs.value()),
              part(declaration, "Request"),
              part(declaration, "Response"));
      BY_CLASS.put(declaration, entry);
      BY_SERVICE.put(service, entry);
    }
  }

  private Catalog() {}

  public static Collection<Entry> entries() {
    return Collections.unmodifiableCollection(BY_SERVICE.values());
  }

  /** The service of a request or a response. */
  public static Entry of(Object message) {
    return ofType(message.getClass());
  }

  public static Entry ofType(Class<?> message) {
    Class<?> type = message;
    Entry entry = null;
    while (entry == null) {
      type = requireNonNull(type.getDeclaringClass(), "not declared by a service");
      entry = BY_CLASS.get(type);
    }
    return entry;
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
  }

  /** ConfirmedServiceResponse (7.3.1). */
  static final class Responses extends ServiceChoice<ConfirmedResponse> {
    Responses() {
      super(ConfirmedResponse.class, Entry::response);
    }
  }
}
