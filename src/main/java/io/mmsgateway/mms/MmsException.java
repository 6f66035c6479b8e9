package io.mmsgateway.mms;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Syntaxes;
import java.util.concurrent.CompletionException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A request that did not succeed, with a stable code. It has no stack trace: it is an answer. */
public final class MmsException extends RuntimeException {
  public static final String NON_EXISTENT = "object-non-existent";

  /** What a caller can do about it. */
  public enum Kind {
    INVALID,
    DOES_NOT_FIT,
    PAST_LIMIT,
    FORBIDDEN,
    NOT_FOUND,
    CONFLICT,
    QUEUE_FULL,
    NOT_CONNECTED,
    NOT_OFFERED,
    FAILED,
    TIMED_OUT
  }

  private final Kind kind;
  private final String code;
  private final String detail;
  private final boolean outcomeUnknown;
  private final @Nullable ServiceError serviceError;

  public MmsException(Kind kind, String code, String detail) {
    this(kind, code, detail, false, null);
  }

  private MmsException(
      Kind kind,
      String code,
      String detail,
      boolean outcomeUnknown,
      @Nullable ServiceError serviceError) {
    super(null, null, false, false);
    this.kind = kind;
    this.code = code;
    this.detail = detail;
    this.outcomeUnknown = outcomeUnknown;
    this.serviceError = serviceError;
  }

  /** A confirmed error: the one received, or the one that a responder is to send. */
  public static MmsException of(ServiceError error) {
    String detail =
        "the device answered "
            + error.code()
            + (error.additionalCode() == null ? "" : ", additional code " + error.additionalCode())
            + (error.additionalDescription() == null ? "" : ": " + error.additionalDescription())
            + (error.serviceSpecificInfo() == null
                ? ""
                : " "
                    + Json.text(
                        Syntaxes.of(ServiceError.Specific.class)
                            .toJson(error.serviceSpecificInfo())));
    return named(error.code(), detail, error);
  }

  /** The confirmed error of a class and code that the standard names. */
  public static MmsException of(String errorClass, String code) {
    return of(ServiceError.of(errorClass, code));
  }

  /** The same, with what the service adds to an error. */
  public static MmsException of(String errorClass, String code, ServiceError.Specific detail) {
    return of(ServiceError.of(errorClass, code).with(detail));
  }

  /** The failure of one item. */
  public static MmsException ofItem(String code) {
    return named(code, "the device answered " + code, null);
  }

  /** Any failure as this type. Others are faults of ours. */
  public static MmsException from(Throwable failure) {
    if (failure instanceof MmsException known) {
      return known;
    }
    if (failure instanceof CompletionException && failure.getCause() != null) {
      return from(failure.getCause());
    }
    Logger.getLogger(MmsException.class.getName()).log(Level.SEVERE, "Internal error", failure);
    return new MmsException(Kind.FAILED, "internal-error", "the gateway failed: " + failure);
  }

  /** The same failure, of a change that the device may have carried out. */
  public MmsException withUnknownOutcome() {
    return new MmsException(kind, code, detail, true, serviceError);
  }

  /** The same failure, saying first what it is about. */
  public MmsException about(Object subject) {
    return new MmsException(kind, code, subject + ": " + detail, outcomeUnknown, serviceError);
  }

  public Kind kind() {
    return kind;
  }

  public String code() {
    return code;
  }

  public boolean isOutcomeUnknown() {
    return outcomeUnknown;
  }

  public @Nullable ServiceError serviceError() {
    return serviceError;
  }

  /** The error to tell a peer of. */
  public ServiceError toServiceError() {
    return serviceError == null
        ? ServiceError.of("vmdState", "vmd-operational-problem")
        : serviceError;
  }

  /** Whether this says nothing about the request itself, only that no answer was had. */
  public boolean isUnanswered() {
    return serviceError == null
        && (kind == Kind.TIMED_OUT
            || kind == Kind.NOT_CONNECTED
            || kind == Kind.QUEUE_FULL
            || code.equals("association-lost"));
  }

  /**
   * Whether asking for less may succeed. Devices have no one way to say that an answer is too
   * large.
   */
  public boolean mayBeTooLarge() {
    return serviceError == null
        ? code.equals("pdu-size") || code.equals("invalid-pdu") || code.equals("rejected")
        : serviceError.className().equals("resource")
            || code.equals("service-other")
            || code.equals("pdu-size");
  }

  /** The {@code error} object of a failed item. */
  public ObjectNode toJson() {
    ObjectNode json = Json.object().put("code", code).put("detail", detail);
    return outcomeUnknown ? json.put("outcome", "unknown") : json;
  }

  @Override
  public String getMessage() {
    return detail;
  }

  private static MmsException named(String code, String detail, @Nullable ServiceError error) {
    // Devices have two names for a missing object; callers get one.
    String stable = code.equals("object-undefined") ? NON_EXISTENT : code;
    return new MmsException(kindOf(stable), stable, detail, false, error);
  }

  private static Kind kindOf(String code) {
    return switch (code) {
      case NON_EXISTENT, "file-non-existent", "invalid-address" -> Kind.NOT_FOUND;
      case "object-access-denied", "file-access-denied" -> Kind.FORBIDDEN;
      case "object-state-conflict",
          "vmd-state-conflict",
          "object-constraint-conflict",
          "object-exists",
          "object-invalidated",
          "temporarily-unavailable",
          "file-busy",
          "duplicate-filename",
          "primitives-out-of-sequence",
          "state-machine-id-invalid",
          "cancel",
          "deadlock" ->
          Kind.CONFLICT;
      case "type-inconsistent",
          "object-value-invalid",
          "object-attribute-inconsistent",
          "filename-syntax-error",
          "capability-unknown",
          "continuation-invalid",
          "position-invalid" ->
          Kind.DOES_NOT_FIT;
      case "object-access-unsupported", "type-unsupported" -> Kind.NOT_OFFERED;
      case "timeout" -> Kind.TIMED_OUT;
      default -> Kind.FAILED;
    };
  }
}
