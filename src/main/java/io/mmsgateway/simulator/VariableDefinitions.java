package io.mmsgateway.simulator;

import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.TypeSpecification;
import io.mmsgateway.mms.variable.DefineNamedType;
import io.mmsgateway.mms.variable.DefineNamedVariable;
import io.mmsgateway.mms.variable.DefineNamedVariableList;
import io.mmsgateway.mms.variable.DefineScatteredAccess;
import io.mmsgateway.mms.variable.DeleteNamedType;
import io.mmsgateway.mms.variable.DeleteNamedVariableList;
import io.mmsgateway.mms.variable.DeleteVariableAccess;
import io.mmsgateway.mms.variable.GetNamedTypeAttributes;
import io.mmsgateway.mms.variable.GetNamedVariableListAttributes;
import io.mmsgateway.mms.variable.GetScatteredAccessAttributes;
import io.mmsgateway.mms.variable.ScopeOfDelete;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The services that define and delete variables, lists and types. */
final class VariableDefinitions {
  private static final class NamedType extends Named {
    final TypeSpecification type;

    NamedType(ObjectName name, TypeSpecification type) {
      super(name);
      this.type = type;
    }
  }

  private final Variables variables;
  private final Registry<NamedType> types;

  private VariableDefinitions(Vmd vmd) {
    variables = vmd.variables;
    types = vmd.registry(ObjectClass.Basic.NAMED_TYPE);
  }

  static void serve(Vmd vmd) {
    VariableDefinitions definitions = new VariableDefinitions(vmd);
    definitions.serveVariables(vmd.handlers);
    definitions.serveLists(vmd.handlers);
    definitions.serveTypes(vmd.handlers);
  }

  private void serveVariables(Handlers serve) {
    serve.on(
        DefineNamedVariable.Request.class,
        new DefineNamedVariable.Response(),
        (peer, request) -> {
          Cell cell = variables.at(request.address());
          if (request.typeSpecification() != null
              && !cell.type().equals(resolve(peer, request.typeSpecification()).description())) {
            throw MmsException.of("definition", "type-inconsistent");
          }
          variables.named.define(
              peer, new Variables.Plain(request.variableName(), cell, request.address()));
        });
    serve.on(
        DefineScatteredAccess.Request.class,
        new DefineScatteredAccess.Response(),
        (peer, request) ->
            variables.scattered.define(
                peer,
                new Variables.Scattered(
                    request.scatteredAccessName(),
                    request.scatteredAccessDescription(),
                    defined(variables.gather(peer, request.scatteredAccessDescription())))));
    serve.on(
        GetScatteredAccessAttributes.Request.class,
        (peer, request) -> {
          Variables.Scattered access = variables.scattered.get(peer, request.value());
          return new GetScatteredAccessAttributes.Response(
              access.deletable, access.components, access.accessListFor(peer));
        });
    serve.on(
        DeleteVariableAccess.Request.class,
        (peer, request) -> {
          Registry.Deleted plain =
              delete(
                  variables.named,
                  peer,
                  request.scopeOfDelete(),
                  request.listOfName(),
                  request.domainName());
          Registry.Deleted scattered =
              delete(
                  variables.scattered,
                  peer,
                  request.scopeOfDelete(),
                  request.listOfName(),
                  request.domainName());
          return new DeleteVariableAccess.Response(
              plain.matched() + scattered.matched(), plain.deleted() + scattered.deleted());
        });
  }

  private void serveLists(Handlers serve) {
    serve.on(
        DefineNamedVariableList.Request.class,
        new DefineNamedVariableList.Response(),
        (peer, request) -> {
          request.listOfVariable().forEach(member -> defined(variables.find(peer, member)));
          variables.lists.define(
              peer, new Variables.NamedList(request.variableListName(), request.listOfVariable()));
        });
    serve.on(
        GetNamedVariableListAttributes.Request.class,
        (peer, request) -> {
          Variables.NamedList list = variables.lists.get(peer, request.value());
          return new GetNamedVariableListAttributes.Response(
              list.deletable, list.members, list.accessListFor(peer));
        });
    serve.on(
        DeleteNamedVariableList.Request.class,
        (peer, request) -> {
          Registry.Deleted done =
              delete(
                  variables.lists,
                  peer,
                  request.scopeOfDelete(),
                  request.listOfVariableListName(),
                  request.domainName());
          return new DeleteNamedVariableList.Response(done.matched(), done.deleted());
        });
  }

  private void serveTypes(Handlers serve) {
    serve.on(
        DefineNamedType.Request.class,
        new DefineNamedType.Response(),
        (peer, request) ->
            types.define(
                peer,
                new NamedType(request.typeName(), resolve(peer, request.typeSpecification()))));
    serve.on(
        GetNamedTypeAttributes.Request.class,
        (peer, request) -> {
          NamedType type = types.get(peer, request.value());
          return new GetNamedTypeAttributes.Response(
              type.deletable, type.type, type.accessListFor(peer), null);
        });
    serve.on(
        DeleteNamedType.Request.class,
        (peer, request) -> {
          Registry.Deleted done =
              delete(
                  types,
                  peer,
                  request.scopeOfDelete(),
                  request.listOfTypeName(),
                  request.domainName());
          return new DeleteNamedType.Response(done.matched(), done.deleted());
        });
  }

  private TypeSpecification resolve(Peer peer, TypeSpecification type) {
    return type instanceof TypeSpecification.TypeName name
        ? types.get(peer, name.value()).type
        : type;
  }

  private static Cell defined(@Nullable Cell cell) {
    if (cell == null) {
      throw MmsException.of("definition", "object-undefined");
    }
    return cell;
  }

  private static <T extends Named> Registry.Deleted delete(
      Registry<T> registry,
      Peer peer,
      ScopeOfDelete scope,
      @Nullable List<ObjectName> names,
      @Nullable String domain) {
    return registry.delete(registry.matching(peer, scope, names, domain), never -> false);
  }
}
