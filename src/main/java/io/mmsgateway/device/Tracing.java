package io.mmsgateway.device;

import static io.vertx.core.Future.succeededFuture;

import io.mmsgateway.ber.BerException;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.pdu.Pdu;
import io.mmsgateway.mms.pdu.PduCodec;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;

/** A device's wire trace, for any thread. It needs no connection. */
public final class Tracing {
  private final Gate gate;

  Tracing(Gate gate) {
    this.gate = gate;
  }

  public CompletableFuture<Instant> start(Duration duration) {
    return gate.onLoop(() -> succeededFuture(gate.session().trace.start(duration)));
  }

  /** What it holds stays until the next start. */
  public CompletableFuture<Void> stop() {
    return gate.onLoop(
        () -> {
          gate.session().trace.stop();
          return succeededFuture();
        });
  }

  /** As {@code decode} reads it: each PDU in hex, after a comment with its time and direction. */
  public CompletableFuture<String> text() {
    return gate.onLoop(
        () -> {
          Trace.Snapshot snapshot = gate.session().trace.snapshot();
          return gate.context().executeBlocking(() -> text(snapshot));
        });
  }

  private String text(Trace.Snapshot snapshot) {
    StringBuilder text =
        new StringBuilder(
            "# %s: the trace is %s; %d earlier PDUs have made room\n"
                .formatted(
                    gate.config().id(),
                    snapshot.until() == null
                        ? "off"
                        : "on until " + Rfc3339.format(snapshot.until()),
                    snapshot.dropped()));
    for (Trace.Entry entry : snapshot.entries()) {
      text.append("# ")
          .append(Rfc3339.format(entry.time()))
          .append(entry.sent() ? " sent" : " received")
          .append(" on association ")
          .append(entry.association())
          .append('\n');
      text.append(hasPassword(entry.pdu()) ? "# left out: it holds a password" : entry.pdu())
          .append('\n');
    }
    return text.toString();
  }

  /** ACSE's password is below the trace; one of an access control list is not. */
  private static boolean hasPassword(Octets pdu) {
    try {
      return Syntaxes.of(Pdu.class)
              .toJson(PduCodec.DEFAULT.decode(pdu.toBuffer()))
              .findValue("password")
          != null;
    } catch (BerException | ValueException e) {
      return false;
    }
  }
}
