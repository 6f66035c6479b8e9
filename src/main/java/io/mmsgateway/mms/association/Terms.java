package io.mmsgateway.mms.association;

import io.mmsgateway.mms.Catalog;
import io.mmsgateway.mms.Service;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.pdu.Pdu;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one side proposes, or is prepared to grant.
 *
 * @param window the most requests outstanding, in each direction
 * @param services the services that this side supports
 */
public record Terms(
    int pduSize,
    int window,
    int nesting,
    int version,
    Set<BuildingBlock> blocks,
    Set<Service> services) {
  /** The smallest PDU size that the NIST agreements allow. */
  public static final int MIN_PDU_SIZE = 64;

  public static final int DEFAULT_PDU_SIZE = 65_000;
  public static final int DEFAULT_WINDOW = 5;
  public static final int DEFAULT_NESTING = 10;

  private static final Set<BuildingBlock> CLIENT_BLOCKS =
      Set.of(
          BuildingBlock.STR1,
          BuildingBlock.STR2,
          BuildingBlock.VNAM,
          BuildingBlock.VALT,
          BuildingBlock.VLIS);

  /** What the gateway proposes. */
  public static Terms client(int pduSize, int window, int nesting) {
    Set<Service> services =
        EnumSet.of(
            Service.INFORMATION_REPORT,
            Service.UNSOLICITED_STATUS,
            Service.EVENT_NOTIFICATION,
            Service.CONCLUDE,
            Service.CANCEL);
    Catalog.entries().forEach(entry -> services.add(entry.service()));
    return new Terms(pduSize, window, nesting, 1, CLIENT_BLOCKS, services);
  }

  Pdu.InitiateRequest toRequest() {
    return new Pdu.InitiateRequest(
        pduSize, window, window, nesting, new Pdu.RequestDetail(version, blocks, services));
  }

  /** The terms in force for the caller. A grant above the proposal counts as the proposal. */
  Negotiated accept(Pdu.InitiateResponse grant) {
    // Stacks disagree on which of the two limits is whose, so the lower one is safe.
    int outstanding =
        Math.min(
            grant.negotiatedMaxServOutstandingCalling(),
            grant.negotiatedMaxServOutstandingCalled());
    Pdu.ResponseDetail detail = grant.initResponseDetail();
    return settle(
        grant.localDetailCalled(),
        outstanding,
        grant.negotiatedDataStructureNestingLevel(),
        detail.negotiatedVersionNumber(),
        detail.negotiatedParameterCBB(),
        detail.servicesSupportedCalled());
  }

  /** The terms in force for the called side. */
  Negotiated grant(Pdu.InitiateRequest proposal) {
    int outstanding =
        Math.min(
            proposal.proposedMaxServOutstandingCalling(),
            Math.max(1, proposal.proposedMaxServOutstandingCalled()));
    Pdu.RequestDetail detail = proposal.initRequestDetail();
    return settle(
        proposal.localDetailCalling(),
        outstanding,
        proposal.proposedDataStructureNestingLevel(),
        detail.proposedVersionNumber(),
        detail.proposedParameterCBB(),
        detail.servicesSupportedCalling());
  }

  Pdu.InitiateResponse toResponse(Negotiated granted) {
    return new Pdu.InitiateResponse(
        granted.pduSize(),
        granted.window(),
        granted.window(),
        granted.nesting(),
        new Pdu.ResponseDetail(granted.version(), granted.blocks(), services));
  }

  private Negotiated settle(
      @Nullable Integer peerPduSize,
      int peerWindow,
      @Nullable Integer peerNesting,
      int peerVersion,
      Set<BuildingBlock> peerBlocks,
      Set<Service> peerServices) {
    Set<BuildingBlock> shared = EnumSet.noneOf(BuildingBlock.class);
    peerBlocks.stream().filter(blocks::contains).forEach(shared::add);
    Set<Service> offered = EnumSet.noneOf(Service.class);
    offered.addAll(peerServices);
    return new Negotiated(
        peerPduSize == null || peerPduSize < MIN_PDU_SIZE
            ? pduSize
            : Math.min(pduSize, peerPduSize),
        Math.max(1, Math.min(window, peerWindow)),
        peerNesting == null || peerNesting < 0 ? nesting : Math.min(nesting, peerNesting),
        Math.min(version, peerVersion),
        Collections.unmodifiableSet(shared),
        Collections.unmodifiableSet(offered));
  }
}
