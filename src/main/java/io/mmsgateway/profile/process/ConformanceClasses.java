package io.mmsgateway.profile.process;

import io.mmsgateway.mms.Service;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.association.Negotiated;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The conformance classes of ISA-S72.02 (9.1), as a server meets them. */
public final class ConformanceClasses {
  /** The services that each set of classes requires (table 32). */
  private static final Map<String, String> SERVICES =
      Map.of(
          "123456", "conclude status identify",
          "23456", "getNameList",
          "12345", "read write",
          "2345",
              "initiateDownloadSequence downloadSegment terminateDownloadSequence initiateUploadSequence uploadSegment terminateUploadSequence deleteDomain getDomainAttributes createProgramInvocation deleteProgramInvocation start stop resume reset getProgramInvocationAttributes",
          "345",
              "getVariableAccessAttributes informationReport unsolicitedStatus getDataExchangeAttributes exchangeData",
          "45",
              "cancel takeControl relinquishControl reportSemaphoreStatus reportSemaphoreEntryStatus reportEventConditionStatus alterEventConditionMonitoring reportEventActionStatus reportEventEnrollmentStatus eventNotification acknowledgeEventNotification getAlarmSummary",
          "5",
              "defineNamedVariable deleteVariableAccess defineNamedVariableList getNamedVariableListAttributes deleteNamedVariableList defineSemaphore deleteSemaphore defineEventCondition deleteEventCondition getEventConditionAttributes defineEventAction deleteEventAction getEventActionAttributes defineEventEnrollment deleteEventEnrollment alterEventEnrollment getEventEnrollmentAttributes",
          "6", "readJournal writeJournal initializeJournal reportJournalStatus");

  /** The building blocks that each set of classes requires (table 33). */
  private static final Map<String, Set<BuildingBlock>> BLOCKS =
      Map.of(
          "12345",
          Set.of(BuildingBlock.VNAM),
          "345",
          Set.of(BuildingBlock.STR1, BuildingBlock.STR2),
          "45",
          Set.of(BuildingBlock.VALT));

  private static final String NESTED = "345";

  private ConformanceClasses() {}

  public static List<Integer> metBy(Negotiated terms) {
    StringBuilder missed = new StringBuilder(terms.nesting() < 1 ? NESTED : "");
    SERVICES.forEach(
        (classes, names) ->
            missed.append(
                Arrays.stream(names.split(" ", -1))
                        .map(Service::named)
                        .allMatch(terms.services()::contains)
                    ? ""
                    : classes));
    BLOCKS.forEach(
        (classes, blocks) -> missed.append(terms.blocks().containsAll(blocks) ? "" : classes));
    return IntStream.rangeClosed(1, 6)
        .filter(number -> missed.indexOf(Integer.toString(number)) < 0)
        .boxed()
        .toList();
  }
}
