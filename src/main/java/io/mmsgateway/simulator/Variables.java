package io.mmsgateway.simulator;

import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.AccessResult;
import io.mmsgateway.mms.data.DataAccessError;
import io.mmsgateway.mms.data.TypeSpecification;
import io.mmsgateway.mms.variable.DefineNamedVariableList;
import io.mmsgateway.mms.variable.DeleteNamedVariableList;
import io.mmsgateway.mms.variable.GetNamedVariableListAttributes;
import io.mmsgateway.mms.variable.GetVariableAccessAttributes;
import io.mmsgateway.mms.variable.ListedVariable;
import io.mmsgateway.mms.variable.Read;
import io.mmsgateway.mms.variable.VariableAccessSpecification;
import io.mmsgateway.mms.variable.VariablePath;
import io.mmsgateway.mms.variable.VariableSpecification;
import io.mmsgateway.mms.variable.Write;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The variable access services. */
final class Variables {
  /** A named variable list; the device's own cannot be deleted. */
  record NamedList(List<ListedVariable> members, boolean deletable) {}

  private final Behaviour behaviour;
  private final Registry<Cell> cells;
  private final Registry<NamedList> lists;

  Variables(
      Behaviour behaviour, Handlers handlers, Registry<Cell> cells, Registry<NamedList> lists) {
    this.behaviour = behaviour;
    this.cells = cells;
    this.lists = lists;
    handlers.on(
        Read.Request.class,
        (peer, request) ->
            new Read.Response(
                request.specificationWithResult() ? request.variableAccessSpecification() : null,
                read(peer, request.variableAccessSpecification())));
    handlers.on(Write.Request.class, this::write);
    handlers.on(GetVariableAccessAttributes.Request.class, this::attributes);
    handlers.on(DefineNamedVariableList.Request.class, this::defineList);
    handlers.on(
        GetNamedVariableListAttributes.Request.class,
        (peer, request) -> {
          NamedList list = lists.get(peer, request.value());
          return new GetNamedVariableListAttributes.Response(
              list.deletable(), list.members(), null);
        });
    handlers.on(DeleteNamedVariableList.Request.class, this::deleteLists);
  }

  Cell add(String name, Cell cell) {
    cells.put(ObjectName.parse(name), cell);
    return cell;
  }

  ObjectName addList(String name, List<String> members) {
    ObjectName list = ObjectName.parse(name);
    lists.put(
        list,
        new NamedList(
            members.stream().map(member -> VariablePath.parse(member).toListed()).toList(), false));
    return list;
  }

  List<AccessResult> read(@Nullable Peer peer, VariableAccessSpecification specification) {
    List<AccessResult> results = new ArrayList<>();
    for (ListedVariable variable : members(peer, specification)) {
      Cell cell = find(peer, variable);
      if (cell == null && behaviour.missingAsError) {
        throw MmsException.of("definition", "object-undefined");
      }
      results.add(
          cell == null
              ? new AccessResult.Failure(DataAccessError.NON_EXISTENT)
              : new AccessResult.Success(cell.read()));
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
              : cell.write(request.listOfData().get(results.size()));
      results.add(error == null ? new Write.Success() : new Write.Failure(error));
    }
    return new Write.Response(results);
  }

  private GetVariableAccessAttributes.Response attributes(
      Peer peer, GetVariableAccessAttributes.Request request) {
    if (!(request instanceof GetVariableAccessAttributes.ByName named)) {
      throw MmsException.of("definition", "invalid-address");
    }
    return new GetVariableAccessAttributes.Response(
        false,
        null,
        new TypeSpecification.Described(cells.get(peer, named.value()).type()),
        null,
        null);
  }

  private DefineNamedVariableList.Response defineList(
      Peer peer, DefineNamedVariableList.Request request) {
    if (request.listOfVariable().stream().anyMatch(member -> find(peer, member) == null)) {
      throw MmsException.of("definition", "object-undefined");
    }
    lists.define(peer, request.variableListName(), new NamedList(request.listOfVariable(), true));
    return new DefineNamedVariableList.Response();
  }

  private DeleteNamedVariableList.Response deleteLists(
      Peer peer, DeleteNamedVariableList.Request request) {
    List<ObjectName> matched =
        lists.matching(
            peer, request.scopeOfDelete(), request.listOfVariableListName(), request.domainName());
    List<ObjectName> deletable =
        matched.stream().filter(name -> lists.get(peer, name).deletable()).toList();
    deletable.forEach(name -> lists.remove(peer, name));
    return new DeleteNamedVariableList.Response(matched.size(), deletable.size());
  }

  private List<ListedVariable> members(
      @Nullable Peer peer, VariableAccessSpecification specification) {
    if (specification instanceof VariableAccessSpecification.VariableListName list) {
      return lists.get(peer, list.value()).members();
    }
    List<ListedVariable> variables =
        ((VariableAccessSpecification.ListOfVariable) specification).value();
    if (variables.size() > behaviour.maxVariables) {
      throw MmsException.of("resource", "capability-unavailable");
    }
    return variables;
  }

  private @Nullable Cell find(@Nullable Peer peer, ListedVariable variable) {
    Cell whole =
        variable.variableSpecification() instanceof VariableSpecification.ByName named
            ? cells.find(peer, named.value())
            : null;
    return whole == null ? null : Selections.apply(whole, variable.alternateAccess());
  }
}
