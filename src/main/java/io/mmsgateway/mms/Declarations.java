package io.mmsgateway.mms;

import io.mmsgateway.mms.access.ChangeAccessControl;
import io.mmsgateway.mms.access.DefineAccessControlList;
import io.mmsgateway.mms.access.DeleteAccessControlList;
import io.mmsgateway.mms.access.GetAccessControlListAttributes;
import io.mmsgateway.mms.access.ReportAccessControlledObjects;
import io.mmsgateway.mms.domain.DeleteDomain;
import io.mmsgateway.mms.domain.DownloadSegment;
import io.mmsgateway.mms.domain.GetDomainAttributes;
import io.mmsgateway.mms.domain.InitiateDownloadSequence;
import io.mmsgateway.mms.domain.InitiateUploadSequence;
import io.mmsgateway.mms.domain.LoadDomainContent;
import io.mmsgateway.mms.domain.RequestDomainDownload;
import io.mmsgateway.mms.domain.RequestDomainUpload;
import io.mmsgateway.mms.domain.StoreDomainContent;
import io.mmsgateway.mms.domain.TerminateDownloadSequence;
import io.mmsgateway.mms.domain.TerminateUploadSequence;
import io.mmsgateway.mms.domain.UploadSegment;
import io.mmsgateway.mms.event.AcknowledgeEventNotification;
import io.mmsgateway.mms.event.AddEventConditionListReference;
import io.mmsgateway.mms.event.AlterEventConditionListMonitoring;
import io.mmsgateway.mms.event.AlterEventConditionMonitoring;
import io.mmsgateway.mms.event.AlterEventEnrollment;
import io.mmsgateway.mms.event.DefineEventAction;
import io.mmsgateway.mms.event.DefineEventCondition;
import io.mmsgateway.mms.event.DefineEventConditionList;
import io.mmsgateway.mms.event.DefineEventEnrollment;
import io.mmsgateway.mms.event.DeleteEventAction;
import io.mmsgateway.mms.event.DeleteEventCondition;
import io.mmsgateway.mms.event.DeleteEventConditionList;
import io.mmsgateway.mms.event.DeleteEventEnrollment;
import io.mmsgateway.mms.event.GetAlarmEnrollmentSummary;
import io.mmsgateway.mms.event.GetAlarmSummary;
import io.mmsgateway.mms.event.GetEventActionAttributes;
import io.mmsgateway.mms.event.GetEventConditionAttributes;
import io.mmsgateway.mms.event.GetEventConditionListAttributes;
import io.mmsgateway.mms.event.GetEventEnrollmentAttributes;
import io.mmsgateway.mms.event.RemoveEventConditionListReference;
import io.mmsgateway.mms.event.ReportEventActionStatus;
import io.mmsgateway.mms.event.ReportEventConditionListStatus;
import io.mmsgateway.mms.event.ReportEventConditionStatus;
import io.mmsgateway.mms.event.ReportEventEnrollmentStatus;
import io.mmsgateway.mms.event.TriggerEvent;
import io.mmsgateway.mms.exchange.ExchangeData;
import io.mmsgateway.mms.exchange.GetDataExchangeAttributes;
import io.mmsgateway.mms.file.FileClose;
import io.mmsgateway.mms.file.FileDelete;
import io.mmsgateway.mms.file.FileDirectory;
import io.mmsgateway.mms.file.FileOpen;
import io.mmsgateway.mms.file.FileRead;
import io.mmsgateway.mms.file.FileRename;
import io.mmsgateway.mms.file.ObtainFile;
import io.mmsgateway.mms.journal.CreateJournal;
import io.mmsgateway.mms.journal.DeleteJournal;
import io.mmsgateway.mms.journal.InitializeJournal;
import io.mmsgateway.mms.journal.ReadJournal;
import io.mmsgateway.mms.journal.ReportJournalStatus;
import io.mmsgateway.mms.journal.WriteJournal;
import io.mmsgateway.mms.operator.Input;
import io.mmsgateway.mms.operator.OperatorOutput;
import io.mmsgateway.mms.program.AlterProgramInvocationAttributes;
import io.mmsgateway.mms.program.CreateProgramInvocation;
import io.mmsgateway.mms.program.DeleteProgramInvocation;
import io.mmsgateway.mms.program.GetProgramInvocationAttributes;
import io.mmsgateway.mms.program.Kill;
import io.mmsgateway.mms.program.Reset;
import io.mmsgateway.mms.program.Resume;
import io.mmsgateway.mms.program.Select;
import io.mmsgateway.mms.program.Start;
import io.mmsgateway.mms.program.Stop;
import io.mmsgateway.mms.semaphore.DefineSemaphore;
import io.mmsgateway.mms.semaphore.DeleteSemaphore;
import io.mmsgateway.mms.semaphore.RelinquishControl;
import io.mmsgateway.mms.semaphore.ReportPoolSemaphoreStatus;
import io.mmsgateway.mms.semaphore.ReportSemaphoreEntryStatus;
import io.mmsgateway.mms.semaphore.ReportSemaphoreStatus;
import io.mmsgateway.mms.semaphore.TakeControl;
import io.mmsgateway.mms.unit.AddToUnitControl;
import io.mmsgateway.mms.unit.CreateUnitControl;
import io.mmsgateway.mms.unit.DeleteUnitControl;
import io.mmsgateway.mms.unit.GetUnitControlAttributes;
import io.mmsgateway.mms.unit.InitiateUnitControlLoad;
import io.mmsgateway.mms.unit.LoadUnitControlFromFile;
import io.mmsgateway.mms.unit.RemoveFromUnitControl;
import io.mmsgateway.mms.unit.StartUnitControl;
import io.mmsgateway.mms.unit.StopUnitControl;
import io.mmsgateway.mms.unit.StoreUnitControlToFile;
import io.mmsgateway.mms.unit.UnitControlLoadSegment;
import io.mmsgateway.mms.unit.UnitControlUpload;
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
import io.mmsgateway.mms.variable.GetVariableAccessAttributes;
import io.mmsgateway.mms.variable.Read;
import io.mmsgateway.mms.variable.Write;
import io.mmsgateway.mms.vmd.GetCapabilityList;
import io.mmsgateway.mms.vmd.GetNameList;
import io.mmsgateway.mms.vmd.Identify;
import io.mmsgateway.mms.vmd.Rename;
import io.mmsgateway.mms.vmd.Status;
import io.mmsgateway.mms.vmd.VMDReset;
import io.mmsgateway.mms.vmd.VMDStop;
import java.util.List;

/**
 * Every confirmed service. ReconfigureProgramInvocation is missing: the standard gives it no tag.
 */
final class Declarations {
  static final List<Class<?>> ALL =
      List.of(
          Status.class,
          GetNameList.class,
          Identify.class,
          Rename.class,
          Read.class,
          Write.class,
          GetVariableAccessAttributes.class,
          DefineNamedVariable.class,
          DefineScatteredAccess.class,
          GetScatteredAccessAttributes.class,
          DeleteVariableAccess.class,
          DefineNamedVariableList.class,
          GetNamedVariableListAttributes.class,
          DeleteNamedVariableList.class,
          DefineNamedType.class,
          GetNamedTypeAttributes.class,
          DeleteNamedType.class,
          Input.class,
          OperatorOutput.class,
          TakeControl.class,
          RelinquishControl.class,
          DefineSemaphore.class,
          DeleteSemaphore.class,
          ReportSemaphoreStatus.class,
          ReportPoolSemaphoreStatus.class,
          ReportSemaphoreEntryStatus.class,
          InitiateDownloadSequence.class,
          DownloadSegment.class,
          TerminateDownloadSequence.class,
          InitiateUploadSequence.class,
          UploadSegment.class,
          TerminateUploadSequence.class,
          RequestDomainDownload.class,
          RequestDomainUpload.class,
          LoadDomainContent.class,
          StoreDomainContent.class,
          DeleteDomain.class,
          GetDomainAttributes.class,
          CreateProgramInvocation.class,
          DeleteProgramInvocation.class,
          Start.class,
          Stop.class,
          Resume.class,
          Reset.class,
          Kill.class,
          GetProgramInvocationAttributes.class,
          ObtainFile.class,
          DefineEventCondition.class,
          DeleteEventCondition.class,
          GetEventConditionAttributes.class,
          ReportEventConditionStatus.class,
          AlterEventConditionMonitoring.class,
          TriggerEvent.class,
          DefineEventAction.class,
          DeleteEventAction.class,
          GetEventActionAttributes.class,
          ReportEventActionStatus.class,
          DefineEventEnrollment.class,
          DeleteEventEnrollment.class,
          AlterEventEnrollment.class,
          ReportEventEnrollmentStatus.class,
          GetEventEnrollmentAttributes.class,
          AcknowledgeEventNotification.class,
          GetAlarmSummary.class,
          GetAlarmEnrollmentSummary.class,
          ReadJournal.class,
          WriteJournal.class,
          InitializeJournal.class,
          ReportJournalStatus.class,
          CreateJournal.class,
          DeleteJournal.class,
          GetCapabilityList.class,
          FileOpen.class,
          FileRead.class,
          FileClose.class,
          FileRename.class,
          FileDelete.class,
          FileDirectory.class,
          GetDataExchangeAttributes.class,
          ExchangeData.class,
          DefineAccessControlList.class,
          GetAccessControlListAttributes.class,
          ReportAccessControlledObjects.class,
          DeleteAccessControlList.class,
          ChangeAccessControl.class,
          VMDStop.class,
          VMDReset.class,
          Select.class,
          AlterProgramInvocationAttributes.class,
          InitiateUnitControlLoad.class,
          UnitControlLoadSegment.class,
          UnitControlUpload.class,
          StartUnitControl.class,
          StopUnitControl.class,
          CreateUnitControl.class,
          AddToUnitControl.class,
          RemoveFromUnitControl.class,
          GetUnitControlAttributes.class,
          LoadUnitControlFromFile.class,
          StoreUnitControlToFile.class,
          DeleteUnitControl.class,
          DefineEventConditionList.class,
          DeleteEventConditionList.class,
          AddEventConditionListReference.class,
          RemoveEventConditionListReference.class,
          GetEventConditionListAttributes.class,
          ReportEventConditionListStatus.class,
          AlterEventConditionListMonitoring.class);

  private Declarations() {}
}
