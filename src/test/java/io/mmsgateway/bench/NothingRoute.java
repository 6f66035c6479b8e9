package io.mmsgateway.bench;

import io.smallrye.common.annotation.NonBlocking;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

/** All that the baseline application has. */
@Path("/nothing")
public class NothingRoute {
  @GET
  @NonBlocking
  public String nothing() {
    return "nothing";
  }

  /** The same straight from the router, which is how the gateway answers a plain read. */
  void onRouter(@Observes Router router) {
    router.get("/bare").order(0).handler(routing -> routing.response().end("nothing"));
  }
}
