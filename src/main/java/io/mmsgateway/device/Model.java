package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.config.TagList;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.data.ValueJson;
import io.mmsgateway.mms.variable.VariablePath;
import io.mmsgateway.mms.vmd.GetNameList;
import io.mmsgateway.mms.vmd.NameLister;
import io.mmsgateway.profile.iec61850.Reference;
import io.vertx.core.Future;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A device as IEC 61850 sees it. What the device refuses to tell is listed under errors, and costs
 * nothing else.
 */
public final class Model {
  /** These constraints hold control blocks, not data objects. */
  private static final Set<String> BLOCKS = Set.of("BR", "RP", "LG", "GO", "GS", "MS", "US");

  private final Gate gate;

  Model(Gate gate) {
    this.gate = gate;
  }

  public CompletableFuture<ObjectNode> logicalDevices() {
    ArrayNode all = Json.array();
    return gate.read(
        channel ->
            NameLister.list(
                    channel.pool::request, ObjectClass.DOMAIN, new GetNameList.VmdSpecific())
                .compose(
                    domains ->
                        Futures.inTurn(
                            domains,
                            domain -> {
                              ObjectNode json = all.addObject().put("name", domain);
                              return noting(json, domain, logicalDevice(channel, domain, json));
                            }))
                .map(done -> Json.object("logicalDevices", all)));
  }

  public CompletableFuture<ObjectNode> logicalDevice(String name) {
    ObjectNode json = Json.object().put("name", name);
    return gate.read(channel -> logicalDevice(channel, name, json).map(json));
  }

  /** Its data objects, each with its attributes and their types. */
  public CompletableFuture<ObjectNode> logicalNode(ObjectName node) {
    ObjectNode json = Json.object().put("name", node.toString());
    Map<String, ObjectNode> objects = new LinkedHashMap<>();
    return gate.read(
        channel ->
            channel
                .types
                .of(node)
                .<Void>transform(
                    whole -> {
                      if (whole.succeeded()) {
                        collect(VariablePath.of(node), whole.result().description(), objects);
                        return succeededFuture();
                      }
                      return MmsException.from(whole.cause()).isUnanswered()
                          ? failedFuture(whole.cause())
                          : inPieces(channel, node, json, objects, whole.cause());
                    })
                .map(done -> json.set("dataObjects", Json.array().addAll(objects.values()))));
  }

  /** Its members, as they are now. */
  public CompletableFuture<ObjectNode> dataSet(ObjectName name) {
    return gate.read(
        channel ->
            DataSet.read(channel.pool::requestOnPrimary, name)
                .compose(members -> members.read(channel.samples))
                .map(
                    samples ->
                        Json.object()
                            .put("name", Reference.dotted(name))
                            .set("values", Json.array(samples.values(), Sample::toJson))));
  }

  /** As a CSV tag list: plain variables, and data objects under each constraint. */
  public CompletableFuture<String> tags() {
    return gate.read(
        channel ->
            new Browser(channel.pool, ObjectClass.NAMED_VARIABLE)
                .everywhere(name -> true)
                .map(
                    listing -> {
                      listing
                          .errors()
                          .forEach(
                              (domain, error) -> {
                                if (!domain.isEmpty()) {
                                  throw error.about("the list would lack " + domain);
                                }
                              });
                      List<ObjectName> names =
                          listing.names().stream().map(ObjectName::parse).toList();
                      Set<ObjectName> nodes =
                          names.stream()
                              .filter(Reference::isFlat)
                              .map(name -> name.withItem(parts(name)[0]))
                              .collect(Collectors.toSet());
                      return TagList.of(
                          gate.config(),
                          names.stream()
                              .filter(
                                  name ->
                                      Reference.isFlat(name)
                                          ? isDataObject(name) && !parts(name)[1].equals("CO")
                                          : !nodes.contains(name))
                              .map(VariablePath::of)
                              .toList());
                    }));
  }

  private static Future<Void> logicalDevice(Channel channel, String name, ObjectNode json) {
    GetNameList.Scope scope = new GetNameList.DomainSpecific(name);
    Function<ObjectClass, Future<List<ObjectName>>> list =
        objectClass ->
            NameLister.list(channel.pool::request, objectClass, scope)
                .map(items -> items.stream().map(scope::name).toList());
    BiConsumer<String, Stream<ObjectName>> show =
        (key, names) ->
            json.set(key, Json.strings(names.map(Reference::dotted).distinct().toList()));
    return list.apply(ObjectClass.NAMED_VARIABLE)
        .onSuccess(
            variables -> {
              show.accept(
                  "logicalNodes",
                  variables.stream().map(variable -> variable.withItem(parts(variable)[0])));
              show.accept("reportBlocks", variables.stream().filter(Reference::isControlBlock));
            })
        .compose(
            listed ->
                noting(
                    json,
                    "dataSets",
                    list.apply(ObjectClass.NAMED_VARIABLE_LIST)
                        .onSuccess(sets -> show.accept("dataSets", sets.stream()))))
        .compose(
            listed ->
                noting(
                    json,
                    "logs",
                    list.apply(ObjectClass.JOURNAL)
                        .onSuccess(logs -> show.accept("logs", logs.stream()))));
  }

  /** One bad data object fails the type of its whole node. */
  private static Future<Void> inPieces(
      Channel channel,
      ObjectName node,
      ObjectNode json,
      Map<String, ObjectNode> objects,
      Throwable refusal) {
    GetNameList.Scope scope = GetNameList.Scope.of(node);
    return NameLister.list(channel.pool::request, ObjectClass.NAMED_VARIABLE, scope)
        .recover(unlisted -> failedFuture(refusal))
        .compose(
            items -> {
              List<ObjectName> pieces =
                  items.stream()
                      .filter(item -> item.startsWith(node.item() + "$"))
                      .map(scope::name)
                      .filter(Model::isDataObject)
                      .toList();
              return pieces.isEmpty()
                  ? failedFuture(refusal)
                  : Futures.inTurn(
                      pieces,
                      piece ->
                          noting(
                              json,
                              Reference.spell(VariablePath.of(piece)),
                              channel
                                  .types
                                  .of(piece)
                                  .onSuccess(
                                      type ->
                                          collect(
                                              VariablePath.of(piece),
                                              type.description(),
                                              objects))));
            });
  }

  private static void collect(
      VariablePath path, @Nullable TypeDescription type, Map<String, ObjectNode> objects) {
    String[] parts = parts(path.name());
    if (type == null || (parts.length > 1 && BLOCKS.contains(parts[1]))) {
      return;
    }
    List<String> names =
        type instanceof TypeDescription.Structure structure ? structure.names() : List.of();
    for (int i = 0; i < names.size(); i++) {
      collect(
          VariablePath.of(Reference.child(path.name(), names.get(i))),
          ValueJson.partType(type, i),
          objects);
    }
    if (names.isEmpty() && parts.length > 2) {
      ObjectNode object =
          objects.computeIfAbsent(
              parts[2],
              key ->
                  Json.object()
                      .put("name", Reference.dotted(path.name().withItem(parts[0] + "$" + key))));
      ArrayNode variables = object.withArrayProperty("variables");
      String whole =
          Reference.spell(
              VariablePath.of(
                  path.name().withItem(String.join("$", parts[0], parts[1], parts[2]))));
      if (!variables.path(variables.size() - 1).asText().equals(whole)) {
        variables.add(whole);
      }
      object
          .withArrayProperty("attributes")
          .addObject()
          .put("variable", Reference.spell(path))
          .put("constraint", parts[1])
          .set("type", Syntaxes.of(TypeDescription.class).toJson(type));
    }
  }

  private static Future<Void> noting(ObjectNode json, String subject, Future<?> work) {
    return work.<Void>mapEmpty()
        .recover(
            failure -> {
              MmsException error = MmsException.from(failure);
              json.withArrayProperty("errors")
                  .addObject()
                  .put("name", subject)
                  .set("error", error.toJson());
              // A device can fall silent on one object; only its loss ends the whole.
              return error.isUnanswered() && error.kind() != MmsException.Kind.TIMED_OUT
                  ? failedFuture(failure)
                  : succeededFuture();
            });
  }

  private static boolean isDataObject(ObjectName name) {
    String[] parts = parts(name);
    return parts.length == 3 && !BLOCKS.contains(parts[1]);
  }

  private static String[] parts(ObjectName name) {
    return name.item().split("\\$", -1);
  }
}
