package io.mmsgateway.mms;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Lenient;
import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Names;
import io.mmsgateway.mms.asn1.Spelling;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.program.ProgramState;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Why a confirmed service failed (7.4.1). */
public record ServiceError(
    @Tag(0) ErrorClass errorClass,
    @Tag(1) @Nullable BigInteger additionalCode,
    @Tag(2) @Nullable String additionalDescription,
    @Tag(3) @Lenient @Nullable Specific serviceSpecificInfo) {

  /** The error of a class and code that the standard names, such as "access", "other". */
  public static ServiceError of(String errorClass, String code) {
    return new ServiceError(
        Syntaxes.of(ErrorClass.class).fromJson(Json.object().put(errorClass, code)),
        null,
        null,
        null);
  }

  public ServiceError with(Specific detail) {
    return new ServiceError(errorClass, additionalCode, additionalDescription, detail);
  }

  /** The name of the class, such as "access". */
  public String className() {
    return Spelling.of(errorClass.getClass());
  }

  /** The standard's name of the code; where that says nothing, with its class before it. */
  public String code() {
    JsonNode code = Syntaxes.of(ErrorClass.class).toJson(errorClass).elements().next();
    return code.isTextual() && !code.asText().equals("other")
        ? code.asText()
        : className().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT) + "-" + code.asText();
  }

  public sealed interface ErrorClass {
    @Tag(0)
    record VmdState(
        @Names(
                "other vmd-state-conflict vmd-operational-problem domain-transfer-problem state-machine-id-invalid")
            int value)
        implements ErrorClass {}

    @Tag(1)
    record ApplicationReference(
        @Names(
                "other application-unreachable connection-lost application-reference-invalid context-unsupported")
            int value)
        implements ErrorClass {}

    @Tag(2)
    record Definition(
        @Names(
                "other object-undefined invalid-address type-unsupported type-inconsistent object-exists object-attribute-inconsistent")
            int value)
        implements ErrorClass {}

    @Tag(3)
    record Resource(
        @Names(
                "other memory-unavailable processor-resource-unavailable mass-storage-unavailable capability-unavailable capability-unknown")
            int value)
        implements ErrorClass {}

    /** Code 3 is reserved in 2003; older devices still send it. */
    @Tag(4)
    record Service(
        @Names(
                "other primitives-out-of-sequence object-state-conflict pdu-size continuation-invalid object-constraint-conflict")
            int value)
        implements ErrorClass {}

    @Tag(5)
    record ServicePreempt(@Names("other timeout deadlock cancel") int value)
        implements ErrorClass {}

    @Tag(6)
    record TimeResolution(@Names("other unsupportable-time-resolution") int value)
        implements ErrorClass {}

    @Tag(7)
    record Access(
        @Names(
                "other object-access-unsupported object-non-existent object-access-denied object-invalidated")
            int value)
        implements ErrorClass {}

    /** Codes 1 and 2 are reserved in 2003; older devices still send them. */
    @Tag(8)
    record Initiate(
        @Names(
                "other version-incompatible max-segment-insufficient max-services-outstanding-calling-insufficient max-services-outstanding-called-insufficient service-CBB-insufficient parameter-CBB-insufficient nesting-level-insufficient")
            int value)
        implements ErrorClass {}

    @Tag(9)
    record Conclude(@Names("other further-communication-required") int value)
        implements ErrorClass {}

    @Tag(10)
    record Cancel(@Names("other invoke-id-unknown cancel-not-possible") int value)
        implements ErrorClass {}

    @Tag(11)
    record File(
        @Names(
                "other filename-ambiguous file-busy filename-syntax-error content-type-invalid position-invalid file-access-denied file-non-existent duplicate-filename insufficient-space-in-filestore")
            int value)
        implements ErrorClass {}

    @Tag(12)
    record Others(int value) implements ErrorClass {}

    /** The class that the 1990 edition leaves to companion standards. */
    @Tag(13)
    record CsError(int value) implements ErrorClass {}
  }

  /** What some services add (7.4.1). A count is of the objects that were deleted or changed. */
  public sealed interface Specific {
    @Tag(0)
    @Name("obtainFile")
    record OfObtainFile(WhichFile value) implements Specific {}

    @Tag(1)
    @Name("start")
    record OfStart(ProgramState value) implements Specific {}

    @Tag(2)
    @Name("stop")
    record OfStop(ProgramState value) implements Specific {}

    @Tag(3)
    @Name("resume")
    record OfResume(ProgramState value) implements Specific {}

    @Tag(4)
    @Name("reset")
    record OfReset(ProgramState value) implements Specific {}

    @Tag(5)
    @Name("deleteVariableAccess")
    record OfDeleteVariables(long value) implements Specific {}

    @Tag(6)
    @Name("deleteNamedVariableList")
    record OfDeleteLists(long value) implements Specific {}

    @Tag(7)
    @Name("deleteNamedType")
    record OfDeleteTypes(long value) implements Specific {}

    /** The object that does not exist. */
    @Tag(8)
    record DefineEventEnrollmentError(ObjectName value) implements Specific {}

    @Tag(9)
    @Name("fileRename")
    record OfFileRename(WhichFile value) implements Specific {}

    @Tag(10)
    record AdditionalService(AdditionalError value) implements Specific {}

    @Tag(11)
    @Name("changeAccessControl")
    record OfChangeAccess(long value) implements Specific {}
  }

  public enum WhichFile {
    SOURCE_FILE,
    DESTINATION_FILE
  }
}
