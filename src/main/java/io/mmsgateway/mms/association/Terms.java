package io.mmsgateway.mms.association;

import static io.mmsgateway.mms.asn1.BuildingBlock.ACO;
import static io.mmsgateway.mms.asn1.BuildingBlock.CSPI;
import static io.mmsgateway.mms.asn1.BuildingBlock.CSR;
import static io.mmsgateway.mms.asn1.BuildingBlock.DEI;
import static io.mmsgateway.mms.asn1.BuildingBlock.DES;
import static io.mmsgateway.mms.asn1.BuildingBlock.RECL;
import static io.mmsgateway.mms.asn1.BuildingBlock.SEM;
import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.mms.Catalog;
import io.mmsgateway.mms.Service;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Output;
import io.mmsgateway.mms.pdu.Pdu;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What one side proposes, or is prepared to grant.
 *
 * @param window the most requests outstanding, in each direction
 * @param services the services that this side supports
 * @param privilegeClass what this side calls itself to a process-control peer
 */
public record Terms(
    int pduSize,
    int window,
    int nesting,
    int version,
    Set<BuildingBlock> blocks,
    Set<Service> services,
    String privilegeClass) {
  /** The smallest PDU size that the NIST agreements allow. */
  public static final int MIN_PDU_SIZE = 64;

  public static final int DEFAULT_PDU_SIZE = 65_000;
  public static final int DEFAULT_WINDOW = 5;
  public static final int DEFAULT_NESTING = 10;

  /** Those that the 1990 edition has no bit for. Most add fields to Initiate itself. */
  static final Set<BuildingBlock> EXTENSIONS = Set.copyOf(EnumSet.range(ACO, RECL));

  /**
   * All that mean something. A side supports DES or DEI, not both; char changes how every name is
   * sent.
   */
  public static final Set<BuildingBlock> USUAL =
      Set.copyOf(
          EnumSet.complementOf(
              EnumSet.of(
                  BuildingBlock.RESERVED,
                  BuildingBlock.CSNC,
                  BuildingBlock.CSPLC,
                  BuildingBlock.CHAR,
                  DEI)));

  /** What the gateway proposes. */
  public static Terms client(int pduSize, int window, int nesting) {
    return new Terms(
        pduSize,
        window,
        nesting,
        Output.VERSION_2003,
        USUAL,
        Set.copyOf(EnumSet.complementOf(EnumSet.of(Service.RECONFIGURE_PROGRAM_INVOCATION))),
        "");
  }

  public Terms with(int otherVersion, Set<BuildingBlock> otherBlocks) {
    return new Terms(pduSize, window, nesting, otherVersion, otherBlocks, services, privilegeClass);
  }

  public Terms withPrivilegeClass(String name) {
    return new Terms(pduSize, window, nesting, version, blocks, services, name);
  }

  /** With no more bits or fields than every stack since 1990 expects. */
  public Terms withoutExtensions() {
    return new Terms(
        pduSize,
        window,
        nesting,
        version,
        blocks.stream().filter(block -> !EXTENSIONS.contains(block)).collect(Collectors.toSet()),
        services.stream()
            .filter(service -> service.compareTo(Service.CANCEL) <= 0)
            .collect(Collectors.toSet()),
        privilegeClass);
  }

  /** {@code process} under the abstract syntax of ISA-S72.02, which stands in for the cspi bit. */
  Pdu.InitiateRequest toRequest(boolean process) {
    Set<BuildingBlock> offered = valid(blocks, version, process);
    return new Pdu.InitiateRequest(
        pduSize,
        window,
        window,
        nesting,
        new Pdu.InitRequestDetail(
            version,
            toBits(offered, version),
            supported(services, offered, version, false),
            additional(offered),
            companionBlocks(offered),
            offered.contains(CSPI) ? privilegeClass : null));
  }

  /** The terms in force for the caller. A grant above the proposal counts as the proposal. */
  Negotiated accept(Pdu.InitiateResponse grant, boolean process) {
    Pdu.InitResponseDetail detail = grant.initResponseDetail();
    int agreed = Math.max(0, Math.min(version, detail.negotiatedVersionNumber()));
    Set<BuildingBlock> shared =
        shared(
            detail.negotiatedParameterCBB(),
            detail.negotiatedVersionNumber(),
            detail.additionalCbbSupportedCalled(),
            process);
    // Stacks disagree on which of the two limits is whose, so the lower one is safe.
    int outstanding =
        Math.min(
            grant.negotiatedMaxServOutstandingCalling(),
            grant.negotiatedMaxServOutstandingCalled());
    return settle(
        grant.localDetailCalled(),
        outstanding,
        grant.negotiatedDataStructureNestingLevel(),
        agreed,
        shared,
        supported(
            union(detail.servicesSupportedCalled(), detail.additionalSupportedCalled()),
            shared,
            agreed,
            process));
  }

  /** The terms in force for the called side. */
  Negotiated grant(Pdu.InitiateRequest proposal, boolean process) {
    Pdu.InitRequestDetail detail = proposal.initRequestDetail();
    int agreed = Math.max(0, Math.min(version, detail.proposedVersionNumber()));
    Set<BuildingBlock> shared =
        shared(
            detail.proposedParameterCBB(),
            detail.proposedVersionNumber(),
            detail.additionalCbbSupportedCalling(),
            process);
    int outstanding =
        Math.min(
            proposal.proposedMaxServOutstandingCalling(),
            Math.max(1, proposal.proposedMaxServOutstandingCalled()));
    return settle(
        proposal.localDetailCalling(),
        outstanding,
        proposal.proposedDataStructureNestingLevel(),
        agreed,
        shared,
        supported(
            union(detail.servicesSupportedCalling(), detail.additionalSupportedCalling()),
            shared,
            agreed,
            process));
  }

  Pdu.InitiateResponse toResponse(Negotiated granted, boolean process) {
    Set<BuildingBlock> shared = granted.blocks();
    return new Pdu.InitiateResponse(
        granted.pduSize(),
        granted.window(),
        granted.window(),
        granted.nesting(),
        new Pdu.InitResponseDetail(
            granted.version(),
            toBits(shared, granted.version()),
            supported(services, shared, granted.version(), process),
            additional(shared),
            companionBlocks(shared),
            shared.contains(CSPI) ? privilegeClass : null));
  }

  private Negotiated settle(
      @Nullable Integer peerPduSize,
      int peerWindow,
      @Nullable Integer peerNesting,
      int agreed,
      Set<BuildingBlock> shared,
      Set<Service> peerServices) {
    return new Negotiated(
        peerPduSize == null || peerPduSize < MIN_PDU_SIZE
            ? pduSize
            : Math.min(pduSize, peerPduSize),
        Math.max(1, Math.min(window, peerWindow)),
        peerNesting == null || peerNesting < 0 ? nesting : Math.min(nesting, peerNesting),
        agreed,
        Collections.unmodifiableSet(shared),
        Collections.unmodifiableSet(peerServices));
  }

  private Set<BuildingBlock> shared(
      Set<BuildingBlock> bits,
      int peerVersion,
      @Nullable Set<BuildingBlock> additional,
      boolean process) {
    Set<BuildingBlock> peer = union(bits, additional);
    // Before 2003, aco had the bit that is now sem's.
    if (peerVersion < Output.VERSION_2003 && !peer.contains(SEM)) {
      peer.remove(ACO);
    }
    // Version 0 has only seven bits, and lists go without saying (NIST, A.2).
    if (peerVersion == 0) {
      peer.add(BuildingBlock.VLIS);
    }
    if (process) {
      peer.add(CSPI);
    }
    peer.retainAll(blocks);
    return valid(peer, Math.min(version, peerVersion), process);
  }

  /** Those of the blocks that a version has. */
  private static Set<BuildingBlock> valid(Set<BuildingBlock> blocks, int version, boolean process) {
    Set<BuildingBlock> valid = EnumSet.noneOf(BuildingBlock.class);
    for (BuildingBlock block : blocks) {
      boolean since2003 =
          block.compareTo(SEM) >= 0 && !(process && (block == CSPI || block.compareTo(DES) >= 0));
      int lowest =
          since2003
              ? Output.VERSION_2003
              : block == ACO
                  ? Service.DEFINE_ACCESS_CONTROL_LIST.since()
                  : block.compareTo(BuildingBlock.VLIS) > 0 ? 1 : 0;
      if (version >= lowest) {
        valid.add(block);
      }
    }
    if (!valid.contains(CSPI)) {
      valid.removeAll(List.of(DES, DEI, RECL));
    }
    return valid;
  }

  private static Set<BuildingBlock> toBits(Set<BuildingBlock> blocks, int version) {
    Set<BuildingBlock> bits = new HashSet<>(blocks);
    if (version < Output.VERSION_2003) {
      bits.remove(CSPI);
      if (bits.contains(ACO)) {
        bits.add(SEM);
      }
    }
    return bits;
  }

  /** Those of the services that the version and the blocks allow. */
  private static Set<Service> supported(
      Set<Service> services, Set<BuildingBlock> blocks, int version, boolean process) {
    Set<Service> supported = EnumSet.noneOf(Service.class);
    for (Service service : services) {
      Catalog.Entry entry = Catalog.find(service);
      Needs needs = entry == null ? null : entry.declaration().getAnnotation(Needs.class);
      // The process syntax numbers its versions by itself.
      if ((process || version >= service.since())
          && (needs == null || blocks.containsAll(List.of(needs.value())))) {
        supported.add(service);
      }
    }
    return supported;
  }

  private @Nullable Set<Service> additional(Set<BuildingBlock> offered) {
    return offered.contains(CSR) || offered.contains(CSPI)
        ? supported(services, offered, version, false)
        : null;
  }

  private static @Nullable Set<BuildingBlock> companionBlocks(Set<BuildingBlock> offered) {
    return offered.contains(CSPI) ? offered : null;
  }

  private static <T> Set<T> union(Set<T> some, @Nullable Set<T> more) {
    Set<T> all = new HashSet<>(some);
    all.addAll(requireNonNullElse(more, Set.of()));
    return all;
  }
}
