package io.mmsgateway.mms.vmd;

import io.mmsgateway.mms.Client;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.Pager;
import io.vertx.core.Future;
import java.util.List;

/** Follows GetNameList through all its pages. */
public final class NameLister {
  private NameLister() {}

  public static Future<List<String>> list(
      Client client, ObjectClass objectClass, GetNameList.Scope scope) {
    return Pager.<String>all(
        last ->
            client
                .request(new GetNameList.Request(objectClass, scope, last))
                .map(page -> new Pager.Page<>(page.listOfIdentifier(), page.moreFollows())),
        name -> name);
  }
}
