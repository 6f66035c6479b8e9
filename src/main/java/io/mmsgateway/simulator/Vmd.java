package io.mmsgateway.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.pdu.UnconfirmedService;
import io.mmsgateway.mms.variable.InformationReport;
import io.mmsgateway.mms.variable.VariableAccessSpecification;
import io.mmsgateway.mms.vmd.GetNameList;
import io.mmsgateway.mms.vmd.Identify;
import io.mmsgateway.mms.vmd.Status;
import io.mmsgateway.mms.vmd.StatusResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** The simulated device: its objects, its clients, and the VMD support services. */
final class Vmd {
  final Behaviour behaviour;
  final Handlers handlers = new Handlers();
  final NavigableSet<String> domains = new TreeSet<>();
  final Set<Peer> peers = new LinkedHashSet<>();
  final Variables variables;
  final Events events;

  private final Map<ObjectClass, Registry<?>> registries = new HashMap<>();
  private StatusResponse status =
      new StatusResponse(
          StatusResponse.Logical.STATE_CHANGES_ALLOWED, StatusResponse.Physical.OPERATIONAL, null);

  Vmd(Behaviour behaviour) {
    this.behaviour = behaviour;
    variables =
        new Variables(
            behaviour,
            handlers,
            registry(ObjectClass.Basic.NAMED_VARIABLE),
            registry(ObjectClass.Basic.NAMED_VARIABLE_LIST));
    events =
        new Events(
            handlers,
            registry(ObjectClass.Basic.EVENT_CONDITION),
            registry(ObjectClass.Basic.EVENT_ENROLLMENT));
    handlers.on(Status.Request.class, (peer, request) -> new Status.Response(status));
    handlers.on(
        Identify.Request.class,
        (peer, request) -> new Identify.Response("MMS Gateway", "Simulator", "1", null));
    handlers.on(GetNameList.Request.class, this::names);
  }

  /** Tells every client of a new status. */
  void announce(StatusResponse next) {
    if (!next.equals(status)) {
      status = next;
      broadcast(new UnconfirmedService.UnsolicitedStatus(next));
    }
  }

  /** Sends every client the values of a named variable list. */
  void report(ObjectName list) {
    VariableAccessSpecification specification =
        new VariableAccessSpecification.VariableListName(list);
    broadcast(
        new UnconfirmedService.Report(
            new InformationReport(specification, variables.read(null, specification))));
  }

  void broadcast(UnconfirmedService service) {
    List.copyOf(peers).forEach(peer -> peer.association().send(service));
  }

  void forget(Peer peer) {
    peers.remove(peer);
    events.forget(peer);
    registries.values().forEach(registry -> registry.forget(peer));
  }

  private <T> Registry<T> registry(ObjectClass.Basic objectClass) {
    Registry<T> registry = new Registry<>(domains);
    registries.put(new ObjectClass.BasicObjectClass(objectClass), registry);
    return registry;
  }

  private GetNameList.Response names(Peer peer, GetNameList.Request request) {
    if (request.objectScope() instanceof GetNameList.DomainSpecific domain
        && !domains.contains(domain.value())) {
      throw MmsException.of("access", "object-non-existent");
    }
    Registry<?> registry = registries.get(request.objectClass());
    NavigableSet<String> all =
        registry == null
            ? new TreeSet<>()
            : registry.in(peer, request.objectScope()).navigableKeySet();
    if (request.objectClass().equals(ObjectClass.DOMAIN)
        && request.objectScope() instanceof GetNameList.VmdSpecific) {
      all = domains;
    }
    Iterator<String> rest =
        all.tailSet(requireNonNullElse(request.continueAfter(), ""), false).iterator();
    List<String> next = new ArrayList<>();
    while (rest.hasNext() && next.size() <= behaviour.pageSize) {
      next.add(rest.next());
    }
    List<String> page =
        peer.page(next, behaviour.pageSize, name -> name.getBytes(UTF_8).length + 3);
    return new GetNameList.Response(page, page.size() < next.size());
  }
}
