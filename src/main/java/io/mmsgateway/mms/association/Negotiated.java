package io.mmsgateway.mms.association;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.Call;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.Service;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Demands;
import io.mmsgateway.mms.asn1.Json;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The terms in force on an association: its effective subset (5.15).
 *
 * @param services those that the peer supports
 */
public record Negotiated(
    int pduSize,
    int window,
    int nesting,
    int version,
    Set<BuildingBlock> blocks,
    Set<Service> services) {
  /** Why this call may not be sent, or null. */
  public @Nullable MmsException refusal(Call call) {
    Demands demands = call.demands();
    String missing = missingParameter(demands);
    if (missing != null) {
      return new MmsException(
          MmsException.Kind.NOT_OFFERED,
          "building-block-not-negotiated",
          "this " + call.entry().service() + " needs " + missing);
    }
    for (String name : demands.services()) {
      Service service = requireNonNull(Service.named(name));
      if (!services.contains(service)) {
        return new MmsException(
            MmsException.Kind.NOT_OFFERED,
            "service-not-offered",
            "the device does not offer "
                + name
                + (version < service.since()
                    ? ", which needs version " + service.since() + " of the protocol"
                    : ""));
      }
    }
    return null;
  }

  /** What a message with these demands lacks, services apart; or null. */
  public @Nullable String missingParameter(Demands demands) {
    if (!blocks.containsAll(demands.blocks())) {
      return "the building block "
          + demands.blocks().stream()
              .filter(block -> !blocks.contains(block))
              .map(BuildingBlock::toString)
              .collect(joining(" and "))
          + ", which the device did not grant";
    }
    if (demands.nesting() > nesting) {
      return "the building block nest at level "
          + demands.nesting()
          + ", but the level is "
          + nesting;
    }
    return demands.version() > version
        ? "version " + demands.version() + " of the protocol, but the version is " + version
        : null;
  }

  /** The limits and building blocks. */
  public ObjectNode toJson() {
    return Json.object()
        .put("version", version)
        .put("pduSize", pduSize)
        .put("window", window)
        .put("nesting", nesting)
        .set("buildingBlocks", Json.strings(blocks));
  }
}
