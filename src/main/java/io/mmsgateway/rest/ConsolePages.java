package io.mmsgateway.rest;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import org.jspecify.annotations.Nullable;

/** Serves the console, under a policy that lets no text of a device run. */
class ConsolePages {
  static final String DIRECTORY = "/console";

  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
          + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
          + "require-trusted-types-for 'script'; trusted-types 'none'";

  private final ConsoleFiles files = new ConsoleFiles();

  static boolean has(String path) {
    return path.equals("/") || path.equals(DIRECTORY) || path.startsWith(DIRECTORY + "/");
  }

  void onRouter(@Observes Router router) {
    // Ahead of the framework's own handler, which would have browsers keep the files for a day.
    router.route().order(Api.AFTER_ACCESS + 1).handler(this::serve);
  }

  private void serve(RoutingContext routing) {
    String path = routing.normalizedPath();
    HttpMethod method = routing.request().method();
    if (!has(path)) {
      routing.next();
    } else if (!method.equals(HttpMethod.GET) && !method.equals(HttpMethod.HEAD)) {
      routing.response().putHeader(HttpHeaders.ALLOW, "GET, HEAD");
      refuse(routing, new Refusal(405, "method-not-allowed", "the console can only be fetched"));
    } else if (path.equals(DIRECTORY) || path.equals(DIRECTORY + "/")) {
      routing.redirect(path.endsWith("/") ? "../" : "./");
    } else {
      routing
          .vertx()
          .executeBlocking(() -> files.find(path), false)
          .onSuccess(file -> send(routing, file))
          .onFailure(routing::fail);
    }
  }

  private static void send(RoutingContext routing, ConsoleFiles.@Nullable File file) {
    if (file == null) {
      refuse(routing, new Refusal(404, "not-found", "the console has no such file"));
      return;
    }
    // Checked at each use, so that an upgrade never leaves a browser with files of two versions.
    HttpServerResponse response =
        routing
            .response()
            .putHeader("Cache-Control", "no-cache")
            .putHeader("ETag", file.tag())
            .putHeader("Content-Security-Policy", POLICY)
            .putHeader("X-Content-Type-Options", "nosniff")
            .putHeader("Referrer-Policy", "same-origin");
    String known = routing.request().getHeader(HttpHeaders.IF_NONE_MATCH);
    if (known != null && known.contains(file.tag())) {
      response.setStatusCode(304).end();
    } else {
      response.putHeader("Content-Type", file.type()).end(Buffer.buffer(file.text()));
    }
  }

  private static void refuse(RoutingContext routing, Refusal refusal) {
    Problems.send(Problems.of(refusal), routing);
  }
}
