package io.mmsgateway.rest;

import io.mmsgateway.config.Variable;
import io.mmsgateway.device.Device;
import io.mmsgateway.device.Devices;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.asn1.Json;
import io.vertx.core.Context;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Answers the plain read of one variable straight from the router, since it is most of what is
 * asked. Anything out of the ordinary goes on to {@link VariableRoutes}, which describes the route.
 */
class ReadShortcut {
  private static final String DEVICES = Api.ROOT + "/devices/";
  private static final String VARIABLES = "/variables/";
  private static final CharSequence JSON = HttpHeaders.createOptimized("application/json");

  void onRouter(@Observes Router router, Devices devices) {
    router
        .route()
        .order(Api.AFTER_ACCESS)
        .handler(
            routing -> {
              if (!answer(routing, devices)) {
                routing.next();
              }
            });
  }

  private static boolean answer(RoutingContext routing, Devices devices) {
    HttpServerRequest request = routing.request();
    String uri = request.uri();
    int slash = uri.indexOf('/', DEVICES.length());
    if (!request.method().equals(HttpMethod.GET)
        || !uri.startsWith(DEVICES)
        || !uri.startsWith(VARIABLES, slash)
        || request.headers().contains(Targets.ASSOCIATION)
        || Bodies.isAnnounced(request)
        || Auditing.isChange(routing)) {
      return false;
    }
    Optional<Device> device = devices.find(uri.substring(DEVICES.length(), slash));
    Variable variable = variable(uri.substring(slash + VARIABLES.length()));
    if (device.isEmpty() || variable == null) {
      return false;
    }
    HttpServerResponse response = request.response();
    Context context = routing.vertx().getOrCreateContext();
    var unused =
        device
            .get()
            .read(variable, Duration.ZERO)
            .whenComplete(
                (sample, failure) ->
                    context.runOnContext(
                        back -> {
                          try {
                            if (failure == null) {
                              response
                                  .putHeader(HttpHeaders.CONTENT_TYPE, JSON)
                                  .end(Buffer.buffer(Json.bytes(sample.toJson())));
                            } else {
                              Problems.send(MmsException.from(failure), routing);
                            }
                          } catch (RuntimeException e) {
                            routing.fail(e);
                          }
                        }));
    return true;
  }

  /** Null for a name that needs more than its brackets and dollar signs decoded, or has a query. */
  private static @Nullable Variable variable(String text) {
    String name =
        text.indexOf('%') < 0
            ? text
            : text.replace("%5B", "[").replace("%5D", "]").replace("%24", "$");
    for (int i = 0; i < name.length(); i++) {
      char next = name.charAt(i);
      if (next > 'z' || !(Character.isLetterOrDigit(next) || "/$_.[]-".indexOf(next) >= 0)) {
        return null;
      }
    }
    try {
      return name.startsWith(".") || name.contains("/.") ? null : Variable.parse(name);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }
}
