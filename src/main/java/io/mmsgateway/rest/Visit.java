package io.mmsgateway.rest;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.mmsgateway.access.Attempt;
import io.mmsgateway.access.Caller;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A call that has been let in.
 *
 * @param from the caller's address
 * @param forwarded whether it says that it has come by way of another replica
 * @param vouchedFor whether it has shown that replica's token
 */
record Visit(
    Caller caller, String from, Permission permission, boolean forwarded, boolean vouchedFor) {
  private static final String KEY = "visit";

  static Visit of(RoutingContext routing) {
    return requireNonNull(routing.get(KEY), "every call of the API passes the entrance");
  }

  static @Nullable Visit find(RoutingContext routing) {
    return routing.get(KEY);
  }

  void attachTo(RoutingContext routing) {
    routing.put(KEY, this);
  }

  Attempt attempt(HttpServerRequest request) {
    return attempt(caller, from, permission.device(), request);
  }

  /** A caller may have put a credential into the query, so only parameters of ours are shown. */
  static Attempt attempt(
      @Nullable Caller caller, String from, @Nullable String device, HttpServerRequest request) {
    String query =
        Arrays.stream(requireNonNullElse(request.query(), "").split("&", -1))
            .filter(pair -> pair.matches("(device|timeout|components|sharable)=.*"))
            .collect(joining("&"));
    return new Attempt(
        caller,
        from,
        "rest",
        device,
        request.method() + " " + request.path() + (query.isEmpty() ? "" : "?" + query),
        null);
  }
}
