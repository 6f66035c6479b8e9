package io.mmsgateway.mms.association;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.Catalog;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.Service;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Json;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The terms in force on an association.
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
  /** Why this request may not be sent, or null. */
  public @Nullable MmsException refusal(ConfirmedRequest<?> request) {
    Catalog.Entry entry = Catalog.of(request);
    if (!services.contains(entry.service())) {
      return new MmsException(
          MmsException.Kind.NOT_OFFERED,
          "service-not-offered",
          "the device does not offer " + entry.service());
    }
    Set<BuildingBlock> needed = EnumSet.noneOf(BuildingBlock.class);
    needed.addAll(entry.needs());
    entry.request().needs(request, needed);
    needed.removeAll(blocks);
    return needed.isEmpty()
        ? null
        : new MmsException(
            MmsException.Kind.NOT_OFFERED,
            "building-block-not-negotiated",
            "this "
                + entry.service()
                + " needs the building block "
                + needed.stream().map(BuildingBlock::toString).collect(joining(" and "))
                + ", which the device did not grant");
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
