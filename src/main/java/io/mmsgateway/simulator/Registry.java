package io.mmsgateway.simulator;

import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.variable.ScopeOfDelete;
import io.mmsgateway.mms.vmd.GetNameList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The objects of one class, in every scope. */
final class Registry<T> {
  /** Clients can create objects, and must not fill the memory. */
  private static final int MAX_DEFINED = 10_000;

  /** A scope; {@code owner} is set only for an association's own. */
  private record Key(GetNameList.Scope scope, @Nullable Peer owner) {
    static Key of(GetNameList.Scope scope, @Nullable Peer peer) {
      return new Key(scope, scope instanceof GetNameList.AaSpecific ? peer : null);
    }
  }

  private final Map<Key, NavigableMap<String, T>> scopes = new HashMap<>();
  private final Set<String> domains;

  /** {@code domains} is the live set of the VMD's domains. */
  Registry(Set<String> domains) {
    this.domains = domains;
  }

  /** Adds one of the device's own objects. */
  void put(ObjectName name, T object) {
    if (name instanceof ObjectName.DomainSpecific specific) {
      domains.add(specific.domain());
    }
    scopes
        .computeIfAbsent(Key.of(GetNameList.Scope.of(name), null), unused -> new TreeMap<>())
        .put(name.item(), object);
  }

  /** Adds a client's object, or throws the error to answer with. */
  void define(Peer peer, ObjectName name, T object) {
    if (name instanceof ObjectName.DomainSpecific specific
        && !domains.contains(specific.domain())) {
      throw MmsException.of("definition", "object-undefined");
    }
    NavigableMap<String, T> scope =
        scopes.computeIfAbsent(Key.of(GetNameList.Scope.of(name), peer), unused -> new TreeMap<>());
    if (scope.size() >= MAX_DEFINED) {
      throw MmsException.of("resource", "memory-unavailable");
    }
    if (scope.putIfAbsent(name.item(), object) != null) {
      throw MmsException.of("definition", "object-exists");
    }
  }

  @Nullable T find(@Nullable Peer peer, ObjectName name) {
    return in(peer, GetNameList.Scope.of(name)).get(name.item());
  }

  /** The object, or throws the error to answer with. */
  T get(@Nullable Peer peer, ObjectName name) {
    T object = find(peer, name);
    if (object == null) {
      throw MmsException.of("access", "object-non-existent");
    }
    return object;
  }

  /** The live contents of a scope, by identifier. */
  NavigableMap<String, T> in(@Nullable Peer peer, GetNameList.Scope scope) {
    NavigableMap<String, T> objects = scopes.get(Key.of(scope, peer));
    return objects == null ? new TreeMap<>() : objects;
  }

  void remove(@Nullable Peer peer, ObjectName name) {
    in(peer, GetNameList.Scope.of(name)).remove(name.item());
  }

  /** The existing objects that a delete service names. */
  List<ObjectName> matching(
      Peer peer,
      ScopeOfDelete scopeOfDelete,
      @Nullable List<ObjectName> names,
      @Nullable String domain) {
    if (scopeOfDelete == ScopeOfDelete.SPECIFIC) {
      return names == null
          ? List.of()
          : names.stream().distinct().filter(name -> find(peer, name) != null).toList();
    }
    GetNameList.Scope scope =
        switch (scopeOfDelete) {
          case AA_SPECIFIC -> new GetNameList.AaSpecific();
          case DOMAIN -> new GetNameList.DomainSpecific(requireNonNullElse(domain, ""));
          default -> new GetNameList.VmdSpecific();
        };
    return in(peer, scope).keySet().stream().map(scope::name).toList();
  }

  List<T> all() {
    return scopes.values().stream().flatMap(scope -> scope.values().stream()).toList();
  }

  void removeIf(Predicate<T> doomed) {
    scopes.values().forEach(scope -> scope.values().removeIf(doomed));
  }

  void forget(Peer peer) {
    scopes.remove(new Key(new GetNameList.AaSpecific(), peer));
  }
}
