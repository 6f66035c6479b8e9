package io.mmsgateway.simulator;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.Pager;
import io.mmsgateway.mms.access.AccessCondition;
import io.mmsgateway.mms.access.ChangeAccessControl;
import io.mmsgateway.mms.access.DefineAccessControlList;
import io.mmsgateway.mms.access.DeleteAccessControlList;
import io.mmsgateway.mms.access.GetAccessControlListAttributes;
import io.mmsgateway.mms.access.ReportAccessControlledObjects;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.variable.ScopeOfDelete;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Access control lists. Any object can be put under one; they are enforced on reading and writing
 * variables.
 */
final class AccessControl {
  /** The list of whatever has no other. It allows everything. */
  static final String OPEN = "Open";

  static final class AccessList extends Named {
    private final AccessCondition.Elements elements;

    AccessList(String name, AccessCondition.Elements elements) {
      super(name);
      this.elements = elements;
    }
  }

  private final Vmd vmd;
  private final Registry<AccessList> all;
  private final AccessList open;
  private AccessList ofVmd;

  AccessControl(Vmd vmd) {
    this.vmd = vmd;
    all = vmd.registry(ObjectClass.Basic.ACCESS_CONTROL_LIST);
    open =
        all.add(
            new AccessList(
                OPEN, new AccessCondition.Elements(null, null, null, null, null, null, null)));
    ofVmd = open;
    Handlers serve = vmd.handlers;
    serve.on(
        DefineAccessControlList.Request.class,
        new DefineAccessControlList.Response(),
        (peer, request) ->
            all.define(
                peer,
                new AccessList(
                    request.accessControlListName(), request.accessControlListElements())));
    serve.on(GetAccessControlListAttributes.Request.class, this::attributes);
    serve.on(
        ReportAccessControlledObjects.Request.class,
        (peer, request) -> {
          AccessList list = all.get(request.accessControlList());
          Pager.Page<ObjectName> page =
              peer.page(
                  registry(request.objectClass())
                      .visibleTo(peer, request.continueAfter())
                      .filter(object -> listOf(object) == list)
                      .map(object -> object.name),
                  ObjectName.class);
          return new ReportAccessControlledObjects.Response(page.items(), page.moreFollows());
        });
    serve.on(
        DeleteAccessControlList.Request.class,
        new DeleteAccessControlList.Response(),
        (peer, request) -> {
          AccessList list = all.get(request.value());
          all.delete(list, list == ofVmd || !references(list).isEmpty());
        });
    serve.on(ChangeAccessControl.Request.class, this::change);
  }

  /** Whether both the VMD's list and the object's allow this kind of access. */
  boolean allows(
      Peer peer,
      @Nullable Named object,
      Function<AccessCondition.Elements, @Nullable AccessCondition> kind) {
    return holds(peer, kind.apply(ofVmd.elements))
        && (object == null || holds(peer, kind.apply(listOf(object).elements)));
  }

  private boolean holds(Peer peer, @Nullable AccessCondition condition) {
    if (condition instanceof AccessCondition.Joint joint) {
      return joint.value().stream().allMatch(part -> holds(peer, part));
    }
    if (condition instanceof AccessCondition.Alternate alternate) {
      return alternate.value().stream().anyMatch(part -> holds(peer, part));
    }
    // Every client that got in has given the device's one password.
    return condition == null
        || (condition instanceof AccessCondition.Holding semaphore
            && vmd.semaphores.isHeldBy(peer, semaphore.value()))
        || condition.equals(
            new AccessCondition.User(new AccessCondition.Application(peer.application())))
        || (vmd.behaviour.password != null
            && condition.equals(
                new AccessCondition.Password(
                    new AccessCondition.Charstring(vmd.behaviour.password))));
  }

  private AccessList listOf(Named object) {
    return requireNonNullElse(object.accessList, open);
  }

  private Registry<?> registry(ObjectClass objectClass) {
    return requireNonNull(vmd.registries.get(objectClass));
  }

  private List<GetAccessControlListAttributes.Reference> references(AccessList list) {
    return vmd.registries.keySet().stream()
        .map(
            objectClass ->
                new GetAccessControlListAttributes.Reference(
                    objectClass,
                    (int)
                        registry(objectClass).all().stream()
                            .filter(object -> listOf(object) == list)
                            .count()))
        .filter(reference -> reference.objectCount() > 0)
        .toList();
  }

  private GetAccessControlListAttributes.Response attributes(
      Peer peer, GetAccessControlListAttributes.Request request) {
    AccessList list = ofVmd;
    if (request instanceof GetAccessControlListAttributes.AccessControlListName name) {
      list = all.get(name.value());
    } else if (request instanceof GetAccessControlListAttributes.NamedObject object) {
      list = listOf(registry(object.objectClass()).get(peer, object.objectName()));
    }
    List<GetAccessControlListAttributes.Reference> references =
        references(list).stream()
            .filter(
                reference ->
                    reference.objectClass() instanceof ObjectClass.BasicObjectClass
                        || peer.has(BuildingBlock.CSPI))
            .toList();
    return new GetAccessControlListAttributes.Response(
        list.id(), list.elements, list == ofVmd, references, list.accessListFor(peer));
  }

  private ChangeAccessControl.Response change(Peer peer, ChangeAccessControl.Request request) {
    AccessList list = all.get(request.accessControlListName());
    if (!(request.scopeOfChange() instanceof ChangeAccessControl.ListOfObjects objects)) {
      ofVmd = list;
      return new ChangeAccessControl.Response(1, 1);
    }
    ChangeAccessControl.ObjectScope scope = objects.objectScope();
    List<? extends Named> matched =
        registry(objects.objectClass())
            .matching(
                peer,
                scope instanceof ChangeAccessControl.Specific
                    ? ScopeOfDelete.SPECIFIC
                    : scope instanceof ChangeAccessControl.Domain
                        ? ScopeOfDelete.DOMAIN
                        : scope instanceof ChangeAccessControl.Vmd
                            ? ScopeOfDelete.VMD
                            : ScopeOfDelete.AA_SPECIFIC,
                scope instanceof ChangeAccessControl.Specific specific ? specific.value() : null,
                scope instanceof ChangeAccessControl.Domain domain ? domain.value() : null);
    matched.forEach(object -> object.accessList = list);
    return new ChangeAccessControl.Response(matched.size(), matched.size());
  }
}
