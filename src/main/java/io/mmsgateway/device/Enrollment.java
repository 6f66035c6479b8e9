package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.mmsgateway.mms.Client;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.event.AlarmAckRule;
import io.mmsgateway.mms.event.DefineEventEnrollment;
import io.mmsgateway.mms.event.DeleteEventEnrollment;
import io.mmsgateway.mms.event.Transition;
import io.vertx.core.Future;
import java.util.EnumSet;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Enrolls for every transition of one event condition. */
final class Enrollment implements Subscription {
  private final Client client;
  private final ObjectName condition;
  private final String identifier;
  private @Nullable ObjectName enrolled;

  /**
   * {@code owner} tells this gateway's enrollments from another's, and is the same after a restart.
   */
  Enrollment(Client client, String owner, ObjectName condition) {
    this.client = client;
    this.condition = condition;
    this.identifier =
        "GW_"
            + UUID.nameUUIDFromBytes((owner + "/" + condition).getBytes(UTF_8))
                .toString()
                .replace("-", "")
                .substring(0, 12);
  }

  @Override
  public String kind() {
    return "event";
  }

  @Override
  public String name() {
    return condition.toString();
  }

  /**
   * An association-specific enrollment ends with its association, so it cannot leak. Not every
   * device has them.
   */
  @Override
  public Future<Void> start() {
    return enroll(new ObjectName.AaSpecific(identifier))
        .recover(
            failure ->
                MmsException.from(failure).isUnanswered()
                    ? failedFuture(failure)
                    : enroll(new ObjectName.VmdSpecific(identifier)));
  }

  @Override
  public Future<Void> stop() {
    return enrolled == null ? succeededFuture() : delete(enrolled);
  }

  @Override
  public void onAssociationLost() {
    enrolled = null;
  }

  private Future<Void> enroll(ObjectName name) {
    DefineEventEnrollment.Request define =
        new DefineEventEnrollment.Request(
            name, condition, EnumSet.allOf(Transition.class), AlarmAckRule.SIMPLE, null, null);
    return client
        .request(define)
        .recover(
            failure ->
                MmsException.from(failure).code().equals("object-exists")
                    ? delete(name).compose(deleted -> client.request(define))
                    : failedFuture(failure))
        .onSuccess(defined -> enrolled = name)
        .mapEmpty();
  }

  private Future<Void> delete(ObjectName name) {
    return client.request(new DeleteEventEnrollment.Specific(List.of(name))).mapEmpty();
  }
}
