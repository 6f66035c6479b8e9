package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.mms.Call;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.MmsException.Kind;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.domain.DeleteDomain;
import io.mmsgateway.mms.domain.LoadData;
import io.mmsgateway.mms.program.DeleteProgramInvocation;
import io.mmsgateway.mms.unit.ControlElement;
import io.mmsgateway.mms.unit.InitiateUnitControlLoad;
import io.mmsgateway.mms.unit.UnitControlLoadSegment;
import io.netty.buffer.ByteBuf;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * One load of a unit, from a line of JSON for each control element. The device asks for them one by
 * one.
 */
final class UnitLoad {
  private static final int MAX_LINE = 8 << 20;

  /** What an element takes besides its name and load data. */
  private static final int ELEMENT_OCTETS = 24;

  private final Lane lane;
  private final Feed feed;
  private final Deque<ControlElement> ready = new ArrayDeque<>();

  /** The domains and programs that the device has taken, latest first. */
  private final Deque<ControlElement> taken = new ArrayDeque<>();

  private @Nullable ControlElement lastSent;
  private boolean awaiting = true;
  private int line;

  UnitLoad(Lane lane, Feed feed) {
    this.lane = lane;
    this.feed = feed;
  }

  /**
   * {@code initiate} is the call of InitiateUnitControlLoad, which is answered when all is loaded.
   */
  Future<Void> run(Call initiate, Duration timeout) {
    String unit = ((InitiateUnitControlLoad.Request) initiate.request()).value();
    Map<String, UnitLoad> running = lane.link().served().loads;
    if (running.putIfAbsent(unit, this) != null) {
      return failedFuture(
          new MmsException(
              Kind.CONFLICT, "transfer-in-progress", unit + " is being loaded already"));
    }
    return readAhead()
        .compose(first -> lane.call(initiate, timeout))
        .andThen(done -> running.remove(unit))
        .compose(
            loaded ->
                feed.failure() == null && ready.isEmpty()
                    ? succeededFuture()
                    : failedFuture(
                        Served.transferProblem()
                            .about("the device ended the load early")
                            .withUnknownOutcome()),
            this::cleanUp);
  }

  Future<UnitControlLoadSegment.Response> onSegment() {
    if (!awaiting) {
      return failedFuture(Served.outOfSequence());
    }
    awaiting = false;
    // Asking for more shows that the device took the last one.
    if (lastSent != null && creates(lastSent)) {
      taken.push(lastSent);
    }
    ControlElement element = ready.poll();
    lastSent = null;
    return readAhead()
        .compose(
            ahead -> {
              lastSent = element;
              awaiting = !ready.isEmpty();
              return succeededFuture(
                  new UnitControlLoadSegment.Response(
                      element == null ? List.of() : List.of(element), awaiting));
            },
            failure -> failedFuture(Served.transferProblem()));
  }

  /**
   * A load that halts leaves what it has made so far. Only that is deleted, never what was there
   * before; and of the last element it cannot be told which it is.
   */
  private Future<Void> cleanUp(Throwable failure) {
    MmsException cause = requireNonNullElse(feed.failure(), MmsException.from(failure));
    if (cause.isOutcomeUnknown()) {
      return failedFuture(cause);
    }
    List<String> left = new ArrayList<>();
    if (lastSent != null && creates(lastSent) && !taken.contains(lastSent)) {
      left.add(lastSent.subject());
    }
    return Futures.inTurn(
            taken,
            element ->
                delete(element).onFailure(kept -> left.add(element.subject())).otherwiseEmpty())
        .transform(
            done ->
                failedFuture(
                    left.isEmpty()
                        ? cause
                        : cause.about(
                            "the load failed, and may have left " + String.join(", ", left))));
  }

  private static boolean creates(ControlElement element) {
    return element instanceof ControlElement.BeginDomainDef
        || element instanceof ControlElement.PiDefinition;
  }

  private Future<?> delete(ControlElement element) {
    return element instanceof ControlElement.PiDefinition
        ? lane.request(new DeleteProgramInvocation.Request(element.subject()))
        : lane.request(new DeleteDomain.Request(element.subject()));
  }

  private Future<Void> readAhead() {
    AtomicInteger searched = new AtomicInteger();
    return Futures.repeat(
        () ->
            !ready.isEmpty() || feed.isDone()
                ? succeededFuture(false)
                : feed.beyond(searched.get()).map(content -> takeLine(content, searched)));
  }

  private boolean takeLine(ByteBuf content, AtomicInteger searched) {
    int newline =
        content.indexOf(content.readerIndex() + searched.get(), content.writerIndex(), (byte) '\n');
    // With nothing new, the content has ended without a line break.
    if (newline >= 0 || content.readableBytes() == searched.get()) {
      parse(
          content
              .readCharSequence(
                  newline < 0 ? content.readableBytes() : newline + 1 - content.readerIndex(),
                  UTF_8)
              .toString());
      searched.set(0);
    } else if (content.readableBytes() > MAX_LINE) {
      throw feed.spoil("line " + (line + 1) + " is longer than " + (MAX_LINE >> 20) + " MB");
    } else {
      searched.set(content.readableBytes());
    }
    return true;
  }

  private void parse(String text) {
    line++;
    try {
      if (!text.isBlank()) {
        queue(Syntaxes.of(ControlElement.class).fromJson(Json.parse(text)));
      }
    } catch (ValueException e) {
      throw feed.spoil("line " + line + ": " + e.getMessage());
    }
  }

  /** Load data is cut to this device's PDU size. */
  private void queue(ControlElement element) {
    if (lane.link().association().codec().sizeOf(ControlElement.class, element) <= lane.room()) {
      ready.add(element);
      return;
    }
    int most = lane.room() - ELEMENT_OCTETS - element.subject().length();
    if (!(element.piece() instanceof LoadData.NonCoded data) || most < 1) {
      throw new ValueException("the element exceeds the negotiated PDU size");
    }
    if (element instanceof ControlElement.BeginDomainDef begin) {
      queue(
          new ControlElement.BeginDomainDef(
              begin.domainName(), begin.capabilities(), begin.sharable(), null));
    }
    for (ByteBuf rest = data.value().toBuffer(); rest.isReadable(); ) {
      ready.add(
          new ControlElement.ContinueDomainDef(element.subject(), LoadData.cut(rest, most, false)));
    }
  }
}
