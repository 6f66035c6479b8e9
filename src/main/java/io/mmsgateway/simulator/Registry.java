package io.mmsgateway.simulator;

import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.variable.ScopeOfDelete;
import io.mmsgateway.mms.vmd.GetNameList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The objects of one class, in every scope. Its methods throw the error to answer with. */
final class Registry<T extends Named> {
  /** Clients can create objects, and must not fill the memory. */
  private static final int MAX_DEFINED = 10_000;

  /** A scope; {@code owner} is set only for an association's own. */
  private record Key(GetNameList.Scope scope, @Nullable Peer owner) {
    static Key of(GetNameList.Scope scope, @Nullable Peer peer) {
      return new Key(scope, scope instanceof GetNameList.AaSpecific ? peer : null);
    }
  }

  /** What a delete service did. */
  record Deleted(long matched, long deleted) {
    long left() {
      return matched - deleted;
    }
  }

  private final Map<Key, NavigableMap<String, T>> scopes = new LinkedHashMap<>();
  private final Vmd vmd;

  Registry(Vmd vmd) {
    this.vmd = vmd;
  }

  /** Adds one of the device's own objects, and its domain if that is new. */
  T add(T object) {
    if (object.name instanceof ObjectName.DomainSpecific specific) {
      vmd.domains.ensure(specific.domain());
    }
    scopeOf(null, object.name).put(object.id(), object);
    return object;
  }

  /** Adds a client's object. */
  T define(@Nullable Peer peer, T object) {
    if (object.name instanceof ObjectName.DomainSpecific specific
        && vmd.domains.all.find(specific.domain()) == null) {
      throw MmsException.of("definition", "object-undefined");
    }
    NavigableMap<String, T> scope = scopeOf(peer, object.name);
    if (scope.size() >= MAX_DEFINED) {
      throw Refusals.full();
    }
    if (scope.putIfAbsent(object.id(), object) != null) {
      throw MmsException.of("definition", "object-exists");
    }
    object.deletable = true;
    return object;
  }

  @Nullable T find(@Nullable Peer peer, ObjectName name) {
    return in(peer, GetNameList.Scope.of(name)).get(name.item());
  }

  @Nullable T find(String identifier) {
    return find(null, new ObjectName.VmdSpecific(identifier));
  }

  T get(@Nullable Peer peer, ObjectName name) {
    T object = find(peer, name);
    if (object == null) {
      throw Refusals.missing();
    }
    return object;
  }

  T get(String identifier) {
    return get(null, new ObjectName.VmdSpecific(identifier));
  }

  /** The live contents of a scope, by identifier. */
  NavigableMap<String, T> in(@Nullable Peer peer, GetNameList.Scope scope) {
    NavigableMap<String, T> objects = scopes.get(Key.of(scope, peer));
    return objects == null ? new TreeMap<>() : objects;
  }

  List<T> all() {
    return scopes.values().stream().flatMap(scope -> scope.values().stream()).toList();
  }

  /** Those that a peer can see, in the order of their names, after a name or from the first. */
  Stream<T> visibleTo(Peer peer, @Nullable ObjectName after) {
    return all().stream()
        .filter(
            object ->
                find(peer, object.name) == object
                    && (after == null || object.name.toString().compareTo(after.toString()) > 0))
        .sorted(Comparator.comparing(object -> object.name.toString()));
  }

  boolean contains(T object) {
    return scopes.values().stream().anyMatch(scope -> scope.get(object.id()) == object);
  }

  /** The existing objects that a service names by a list or by a scope. */
  List<T> matching(
      Peer peer, ScopeOfDelete kind, @Nullable List<ObjectName> names, @Nullable String domain) {
    return switch (kind) {
      case SPECIFIC ->
          names == null
              ? List.of()
              : names.stream()
                  .distinct()
                  .map(name -> find(peer, name))
                  .filter(Objects::nonNull)
                  .toList();
      case AA_SPECIFIC -> List.copyOf(in(peer, new GetNameList.AaSpecific()).values());
      case DOMAIN ->
          List.copyOf(
              in(
                      peer,
                      new GetNameList.DomainSpecific(
                          vmd.domains.all.get(requireNonNullElse(domain, "")).id()))
                  .values());
      case VMD -> List.copyOf(in(peer, new GetNameList.VmdSpecific()).values());
    };
  }

  /** Deletes those candidates that are deletable and not {@code inUse}. */
  Deleted delete(List<T> candidates, Predicate<T> inUse) {
    List<T> doomed =
        candidates.stream().filter(object -> object.deletable && !inUse.test(object)).toList();
    doomed.forEach(this::remove);
    return new Deleted(candidates.size(), doomed.size());
  }

  void delete(T object, boolean inUse) {
    if (!object.deletable || inUse) {
      throw object.deletable ? Refusals.wrongState() : Refusals.denied();
    }
    remove(object);
  }

  void remove(T object) {
    scopes.values().forEach(scope -> scope.remove(object.id(), object));
  }

  void rename(Peer peer, ObjectName name, String identifier) {
    T object = get(peer, name);
    if (!object.deletable || in(peer, GetNameList.Scope.of(name)).containsKey(identifier)) {
      throw object.deletable ? MmsException.of("definition", "object-exists") : Refusals.denied();
    }
    remove(object);
    object.name = name.withItem(identifier);
    define(peer, object);
  }

  void removeScope(GetNameList.Scope scope, @Nullable Peer peer) {
    scopes.remove(Key.of(scope, peer));
  }

  private NavigableMap<String, T> scopeOf(@Nullable Peer peer, ObjectName name) {
    return scopes.computeIfAbsent(
        Key.of(GetNameList.Scope.of(name), peer), unused -> new TreeMap<>());
  }
}
