package io.mmsgateway.mms.vmd;

import io.mmsgateway.mms.Client;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectClass;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows GetNameList through all its pages. */
public final class NameLister {
  public static final int MAX_NAMES = 1_000_000;

  private final Client client;
  private final ObjectClass objectClass;
  private final GetNameList.Scope scope;
  private final Set<String> names = new LinkedHashSet<>();
  private final Promise<List<String>> result = Promise.promise();

  private NameLister(Client client, ObjectClass objectClass, GetNameList.Scope scope) {
    this.client = client;
    this.objectClass = objectClass;
    this.scope = scope;
  }

  /** The identifiers in the device's order, each once. */
  public static Future<List<String>> list(
      Client client, ObjectClass objectClass, GetNameList.Scope scope) {
    NameLister lister = new NameLister(client, objectClass, scope);
    lister.ask(null);
    return lister.result.future();
  }

  public static MmsException tooMany() {
    return new MmsException(
        MmsException.Kind.FAILED,
        "too-many-names",
        "the device lists more than " + MAX_NAMES + " names");
  }

  private void ask(@Nullable String after) {
    client
        .request(new GetNameList.Request(objectClass, scope, after))
        .onSuccess(this::take)
        .onFailure(result::fail);
  }

  private void take(GetNameList.Response page) {
    List<String> listed = page.listOfIdentifier();
    // Some devices promise more for ever, or start again from the top.
    boolean progress = names.addAll(listed);
    if (names.size() > MAX_NAMES) {
      result.fail(tooMany());
    } else if (page.moreFollows() && progress) {
      ask(listed.get(listed.size() - 1));
    } else {
      result.complete(List.copyOf(names));
    }
  }
}
