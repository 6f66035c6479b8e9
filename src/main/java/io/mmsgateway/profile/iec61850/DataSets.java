package io.mmsgateway.profile.iec61850;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import io.mmsgateway.mms.Client;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.variable.DefineNamedVariableList;
import io.mmsgateway.mms.variable.DeleteNamedVariableList;
import io.mmsgateway.mms.variable.GetNamedVariableListAttributes;
import io.mmsgateway.mms.variable.ScopeOfDelete;
import io.mmsgateway.mms.variable.VariablePath;
import io.vertx.core.Future;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Creates the data set that a user has listed the variables of. */
public final class DataSets {
  private static final Pattern OURS = Pattern.compile("LLN0\\$Gw[0-9a-f]{8}");

  private DataSets() {}

  public static boolean isCreated(ObjectName name) {
    return name instanceof ObjectName.AaSpecific || OURS.matcher(name.item()).matches();
  }

  /** Null where the block keeps its own. Without a name of the user's, the members decide it. */
  static @Nullable ObjectName nameFor(ObjectName block, ReportSettings wanted) {
    if (wanted.dataSet() != null || wanted.variables().isEmpty()) {
      return wanted.dataSet();
    }
    return block.withItem("LLN0$Gw%08x".formatted(wanted.variables().toString().hashCode()));
  }

  /** One that is there with other members is never replaced: another client may depend on it. */
  static Future<Void> ensure(Client client, ObjectName name, List<VariablePath> variables) {
    return client
        .request(new GetNamedVariableListAttributes.Request(name))
        .transform(
            found -> {
              if (found.succeeded()) {
                return variables.isEmpty()
                        || variables.equals(
                            found.result().listOfVariable().stream().map(VariablePath::of).toList())
                    ? succeededFuture()
                    : failedFuture(
                        new MmsException(
                            MmsException.Kind.CONFLICT,
                            "data-set-differs",
                            Reference.dotted(name)
                                + " exists with other members; give data-set another name, or leave it out"));
              }
              Future<Void> made =
                  variables.isEmpty() || MmsException.from(found.cause()).isUnanswered()
                      ? failedFuture(found.cause())
                      : client
                          .request(
                              new DefineNamedVariableList.Request(
                                  name, variables.stream().map(VariablePath::toListed).toList()))
                          .mapEmpty();
              return made.recover(
                  failure ->
                      failedFuture(
                          MmsException.from(failure)
                              .about("the data set " + Reference.dotted(name))));
            });
  }

  /** Devices have room for few, so one that the gateway named goes once its block has another. */
  static Future<?> discard(Client client, @Nullable ObjectName name) {
    return name == null || !OURS.matcher(name.item()).matches()
        ? succeededFuture()
        : Fields.attempted(
            client.request(
                new DeleteNamedVariableList.Request(ScopeOfDelete.SPECIFIC, List.of(name), null)));
  }
}
