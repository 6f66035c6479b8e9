package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.config.Variable;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Spelling;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.program.GetProgramInvocationAttributes;
import io.mmsgateway.mms.program.ProgramState;
import io.mmsgateway.mms.variable.VariablePath;
import io.mmsgateway.mms.vmd.GetNameList;
import io.mmsgateway.mms.vmd.NameLister;
import io.mmsgateway.profile.process.ControlBlockView;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Process-control blocks. Each is a domain of parameters, and a program of the same name
 * (ISA-S72.02, 6.2.1).
 */
final class Blocks {
  private final Channel channel;

  Blocks(Channel channel) {
    this.channel = channel;
  }

  /** A device that lists no programs still has blocks, if its domains have their parameters. */
  Future<Listing> list() {
    List<String> blocks = new ArrayList<>();
    return names(ObjectClass.DOMAIN, new GetNameList.VmdSpecific())
        .compose(
            domains ->
                unlessRefused(names(ObjectClass.PROGRAM, new GetNameList.VmdSpecific()))
                    .map(
                        programs ->
                            programs.isEmpty()
                                ? domains
                                : domains.stream().filter(Set.copyOf(programs)::contains).toList()))
        .compose(
            candidates ->
                Futures.inTurn(
                    candidates,
                    domain ->
                        unlessRefused(variables(domain))
                            .onSuccess(
                                variables -> {
                                  if (variables.stream().anyMatch(ControlBlockView::isParameter)) {
                                    blocks.add(domain);
                                  }
                                })))
        .map(new Listing(blocks, Map.of()));
  }

  Future<ObjectNode> show(String name) {
    return variables(name)
        .compose(
            variables -> {
              if (variables.stream().noneMatch(ControlBlockView::isParameter)) {
                throw new MmsException(
                    MmsException.Kind.NOT_FOUND,
                    MmsException.NON_EXISTENT,
                    name + " is no control block: it has none of the parameters of annex D");
              }
              return channel.samples.read(
                  variables.stream()
                      .map(
                          item ->
                              new Variable(
                                  item, VariablePath.of(new ObjectName.DomainSpecific(name, item))))
                      .toList());
            })
        .compose(
            samples ->
                channel
                    .pool
                    .request(new GetProgramInvocationAttributes.Request(name))
                    .compose(
                        program -> succeededFuture(view(name, samples, program.state())),
                        failure ->
                            MmsException.from(failure).isUnanswered()
                                ? failedFuture(failure)
                                : succeededFuture(view(name, samples, null))));
  }

  private static ObjectNode view(String name, List<Sample> samples, @Nullable ProgramState state) {
    ObjectNode block =
        Json.object().put("name", name).put("received", Rfc3339.format(samples.get(0).received()));
    if (state != null) {
      block.put("state", Spelling.of(state));
      Boolean inService = ControlBlockView.isInService(state);
      if (inService != null) {
        block.put("inService", inService);
      }
    }
    Map<String, JsonNode> values = new LinkedHashMap<>();
    for (Sample sample : samples) {
      if (sample.value() != null) {
        values.put(sample.variable(), sample.value());
      } else {
        block
            .withObjectProperty("errors")
            .set(sample.variable(), requireNonNull(sample.error()).toJson());
      }
    }
    block.setAll(ControlBlockView.decode(values));
    return block.set("parameters", Json.object().setAll(values));
  }

  private Future<List<String>> variables(String domain) {
    return names(ObjectClass.NAMED_VARIABLE, new GetNameList.DomainSpecific(domain));
  }

  private Future<List<String>> names(ObjectClass objectClass, GetNameList.Scope scope) {
    return NameLister.list(channel.pool::request, objectClass, scope);
  }

  private static Future<List<String>> unlessRefused(Future<List<String>> names) {
    return names.recover(
        failure ->
            MmsException.from(failure).isUnanswered()
                ? failedFuture(failure)
                : succeededFuture(List.of()));
  }
}
