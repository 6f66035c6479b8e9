package io.mmsgateway.simulator;

import static java.util.Objects.requireNonNull;

import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectClass.Basic;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.access.AccessCondition;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.data.AccessResult;
import io.mmsgateway.mms.data.DataAccessError;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.data.TypeSpecification;
import io.mmsgateway.mms.pdu.UnconfirmedService;
import io.mmsgateway.mms.variable.Address;
import io.mmsgateway.mms.variable.GetVariableAccessAttributes;
import io.mmsgateway.mms.variable.InformationReport;
import io.mmsgateway.mms.variable.ListedVariable;
import io.mmsgateway.mms.variable.Read;
import io.mmsgateway.mms.variable.ScatteredComponent;
import io.mmsgateway.mms.variable.VariableAccessSpecification;
import io.mmsgateway.mms.variable.VariablePath;
import io.mmsgateway.mms.variable.VariableSpecification;
import io.mmsgateway.mms.variable.Write;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Variables, and reading and writing them. */
final class Variables {
  /** A named variable; {@code address} where a client has named one. */
  static final class Plain extends Named {
    final Cell cell;
    final @Nullable Address address;

    Plain(ObjectName name, Cell cell, @Nullable Address address) {
      super(name);
      this.cell = cell;
      this.address = address;
    }
  }

  static final class Scattered extends Named {
    final List<ScatteredComponent> components;
    final Cell cell;

    Scattered(ObjectName name, List<ScatteredComponent> components, Cell cell) {
      super(name);
      this.components = components;
      this.cell = cell;
    }
  }

  static final class NamedList extends Named {
    final List<ListedVariable> members;

    NamedList(ObjectName name, List<ListedVariable> members) {
      super(name);
      this.members = members;
    }
  }

  /** Whose Read or Write is being carried out, and of how many variables. */
  record Caller(Peer peer, int variables) {}

  @Nullable Caller caller;

  final Registry<Plain> named;
  final Registry<Scattered> scattered;
  final Registry<NamedList> lists;

  /** Unnamed variables. */
  final Map<Address, Cell> addressed = new HashMap<>();

  private final Vmd vmd;

  Variables(Vmd vmd) {
    this.vmd = vmd;
    named = vmd.registry(Basic.NAMED_VARIABLE);
    scattered = vmd.registry(Basic.SCATTERED_ACCESS);
    lists = vmd.registry(Basic.NAMED_VARIABLE_LIST);
    vmd.handlers.on(
        Read.Request.class,
        (peer, request) ->
            new Read.Response(
                request.specificationWithResult() ? request.variableAccessSpecification() : null,
                as(new Caller(peer, 0), () -> read(peer, request.variableAccessSpecification()))));
    vmd.handlers.on(
        Write.Request.class,
        (peer, request) ->
            as(new Caller(peer, request.listOfData().size()), () -> write(peer, request)));
    vmd.handlers.on(GetVariableAccessAttributes.Request.class, this::attributes);
  }

  Cell add(String name, Cell cell) {
    return named.add(new Plain(ObjectName.parse(name), cell, null)).cell;
  }

  ObjectName addList(String name, List<String> members) {
    return lists.add(
            new NamedList(
                ObjectName.parse(name),
                members.stream().map(member -> VariablePath.parse(member).toListed()).toList()))
        .name;
  }

  /** Sends every client the values of a named variable list. */
  void report(ObjectName list) {
    VariableAccessSpecification specification =
        new VariableAccessSpecification.VariableListName(list);
    vmd.broadcast(
        new UnconfirmedService.Report(
            new InformationReport(specification, read(null, specification))));
  }

  /** The variable as a peer may use it; null where there is none such. */
  @Nullable Cell find(@Nullable Peer peer, ListedVariable variable) {
    Cell whole = find(peer, variable.variableSpecification());
    return whole == null ? null : Selections.apply(whole, variable.alternateAccess());
  }

  @Nullable Cell gather(@Nullable Peer peer, List<ScatteredComponent> components) {
    List<Cell> parts = new ArrayList<>();
    List<TypeDescription.Component> types = new ArrayList<>();
    for (ScatteredComponent component : components) {
      Cell part =
          find(
              peer,
              new ListedVariable(component.variableSpecification(), component.alternateAccess()));
      if (part == null) {
        return null;
      }
      parts.add(part);
      types.add(
          new TypeDescription.Component(
              component.componentName(), new TypeSpecification.Described(part.type())));
    }
    return Cell.gather(new TypeDescription.Structure(false, types), parts);
  }

  Cell at(Address address) {
    Cell cell = addressed.get(address);
    if (cell == null) {
      throw MmsException.of("definition", "invalid-address");
    }
    return cell;
  }

  private @Nullable Cell find(@Nullable Peer peer, VariableSpecification specification) {
    if (specification instanceof VariableSpecification.ByName byName) {
      Plain variable = named.find(peer, byName.value());
      Scattered several = variable == null ? scattered.find(peer, byName.value()) : null;
      return variable != null ? variable.cell : several != null ? several.cell : null;
    }
    if (specification instanceof VariableSpecification.ScatteredAccessDescription description) {
      return gather(peer, description.value());
    }
    if (specification instanceof VariableSpecification.VariableDescription description) {
      Cell cell = addressed.get(description.address());
      return cell != null && cell.type().equals(description.typeSpecification().description())
          ? cell
          : null;
    }
    return specification instanceof VariableSpecification.ByAddress byAddress
        ? addressed.get(byAddress.value())
        : null;
  }

  private <T> T as(Caller client, Supplier<T> work) {
    caller = client;
    try {
      return work.get();
    } finally {
      caller = null;
    }
  }

  private boolean allows(
      @Nullable Peer peer,
      ListedVariable variable,
      Function<AccessCondition.Elements, @Nullable AccessCondition> kind) {
    return peer == null
        || vmd.access.allows(
            peer,
            variable.variableSpecification() instanceof VariableSpecification.ByName byName
                ? named.find(peer, byName.value())
                : null,
            kind);
  }

  private List<AccessResult> read(@Nullable Peer peer, VariableAccessSpecification specification) {
    List<AccessResult> results = new ArrayList<>();
    for (ListedVariable variable : members(peer, specification)) {
      Cell cell = find(peer, variable);
      if (cell == null && vmd.behaviour.missingAsError) {
        throw MmsException.of("definition", "object-undefined");
      }
      results.add(
          cell != null && allows(peer, variable, AccessCondition.Elements::readAccessCondition)
              ? new AccessResult.Success(cell.read())
              : new AccessResult.Failure(
                  cell == null ? DataAccessError.NON_EXISTENT : DataAccessError.ACCESS_DENIED));
    }
    return results;
  }

  private Write.Response write(Peer peer, Write.Request request) {
    List<ListedVariable> variables = members(peer, request.variableAccessSpecification());
    if (variables.size() != request.listOfData().size()) {
      throw MmsException.of("definition", "type-inconsistent");
    }
    List<Write.Result> results = new ArrayList<>();
    for (ListedVariable variable : variables) {
      Cell cell = find(peer, variable);
      DataAccessError error =
          cell == null
              ? DataAccessError.NON_EXISTENT
              : allows(peer, variable, AccessCondition.Elements::writeAccessCondition)
                  ? cell.write(request.listOfData().get(results.size()))
                  : DataAccessError.ACCESS_DENIED;
      results.add(error == null ? new Write.Success() : new Write.Failure(error));
    }
    return new Write.Response(results);
  }

  private GetVariableAccessAttributes.Response attributes(
      Peer peer, GetVariableAccessAttributes.Request request) {
    if (request instanceof GetVariableAccessAttributes.ByAddress unnamed) {
      return new GetVariableAccessAttributes.Response(
          false,
          unnamed.value(),
          new TypeSpecification.Described(at(unnamed.value()).type()),
          null,
          null);
    }
    ObjectName name = ((GetVariableAccessAttributes.ByName) request).value();
    Plain plain = named.find(peer, name);
    Named variable = plain != null ? plain : scattered.get(peer, name);
    TypeDescription type =
        requireNonNull(find(peer, new VariableSpecification.ByName(name))).type();
    return new GetVariableAccessAttributes.Response(
        variable.deletable,
        plain != null && peer.has(BuildingBlock.VADR) ? plain.address : null,
        new TypeSpecification.Described(type),
        variable.accessListFor(peer),
        null);
  }

  private List<ListedVariable> members(
      @Nullable Peer peer, VariableAccessSpecification specification) {
    if (specification instanceof VariableAccessSpecification.VariableListName list) {
      return lists.get(peer, list.value()).members;
    }
    List<ListedVariable> variables =
        ((VariableAccessSpecification.ListOfVariable) specification).value();
    if (variables.size() > vmd.behaviour.maxVariables) {
      throw MmsException.of("resource", "capability-unavailable");
    }
    return variables;
  }
}
