package io.mmsgateway.bench;

import io.smallrye.common.annotation.NonBlocking;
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
}
