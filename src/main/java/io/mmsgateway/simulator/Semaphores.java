package io.mmsgateway.simulator;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.Answer;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.Modifier;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.Pager;
import io.mmsgateway.mms.association.Indication;
import io.mmsgateway.mms.semaphore.DefineSemaphore;
import io.mmsgateway.mms.semaphore.DeleteSemaphore;
import io.mmsgateway.mms.semaphore.RelinquishControl;
import io.mmsgateway.mms.semaphore.ReportPoolSemaphoreStatus;
import io.mmsgateway.mms.semaphore.ReportSemaphoreEntryStatus;
import io.mmsgateway.mms.semaphore.ReportSemaphoreEntryStatus.State;
import io.mmsgateway.mms.semaphore.ReportSemaphoreStatus;
import io.mmsgateway.mms.semaphore.TakeControl;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Token and pool semaphores, with their queues. */
final class Semaphores {
  static final class Guard extends Named {
    /** A token semaphore's tokens are numbers; a pool's have names. */
    final List<String> tokens;

    final boolean pool;
    private final List<Claim> claims = new ArrayList<>();

    Guard(ObjectName name, List<String> tokens, boolean pool) {
      super(name);
      this.tokens = tokens;
      this.pool = pool;
    }

    private @Nullable Claim holderOf(String token) {
      return claims.stream().filter(claim -> token.equals(claim.token)).findFirst().orElse(null);
    }

    private long count(State state) {
      return claims.stream().filter(claim -> claim.state == state).count();
    }
  }

  private final class Claim {
    final Guard guard;
    final Peer peer;
    final Modifier.AttachToSemaphore terms;
    final boolean byModifier;
    final Octets id = Octets.ofHex("%08x".formatted(++lastId));
    final Promise<Claim> granted = Promise.promise();
    State state = State.QUEUED;
    @Nullable String token;
    long timer = -1;

    Claim(Peer peer, Modifier.AttachToSemaphore terms, boolean byModifier) {
      this.guard = all.get(peer, terms.semaphoreName());
      this.peer = peer;
      this.terms = terms;
      this.byModifier = byModifier;
    }

    boolean accepts(String name) {
      return terms.namedToken() == null || terms.namedToken().equals(name);
    }
  }

  final Registry<Guard> all;

  private final Vmd vmd;
  private int lastId;

  Semaphores(Vmd vmd) {
    this.vmd = vmd;
    all = vmd.registry(ObjectClass.Basic.SEMAPHORE);
    vmd.onFarewell(this::forget);
    Handlers serve = vmd.handlers;
    serve.later(
        TakeControl.Request.class,
        (peer, request, indication) ->
            take(peer, request, indication)
                .map(
                    claim ->
                        Answer.of(
                            claim.guard.pool
                                ? new TakeControl.NamedToken(requireNonNull(claim.token))
                                : new TakeControl.NoResult())));
    serve.on(RelinquishControl.Request.class, new RelinquishControl.Response(), this::relinquish);
    serve.on(
        DefineSemaphore.Request.class,
        new DefineSemaphore.Response(),
        (peer, request) ->
            all.define(peer, withTokens(request.semaphoreName(), request.numberOfTokens())));
    serve.on(
        DeleteSemaphore.Request.class,
        new DeleteSemaphore.Response(),
        (peer, request) -> {
          Guard guard = all.get(peer, request.value());
          all.delete(guard, !guard.claims.isEmpty());
        });
    serve.on(
        ReportSemaphoreStatus.Request.class,
        (peer, request) -> {
          Guard guard = all.get(peer, request.value());
          return new ReportSemaphoreStatus.Response(
              guard.deletable,
              guard.pool
                  ? ReportSemaphoreStatus.SemaphoreClass.POOL
                  : ReportSemaphoreStatus.SemaphoreClass.TOKEN,
              guard.tokens.size(),
              guard.count(State.OWNER),
              guard.count(State.HUNG),
              guard.accessListFor(peer));
        });
    serve.on(ReportPoolSemaphoreStatus.Request.class, this::poolStatus);
    serve.on(ReportSemaphoreEntryStatus.Request.class, this::entryStatus);
  }

  static Guard withTokens(ObjectName name, long count) {
    if (count < 1 || count > Short.MAX_VALUE) {
      throw Refusals.inconsistent();
    }
    return new Guard(name, LongStream.range(0, count).mapToObj(Long::toString).toList(), false);
  }

  /** Runs {@code work} under a semaphore. */
  Future<Answer> holding(
      Peer peer,
      Modifier.AttachToSemaphore terms,
      Indication indication,
      Supplier<Future<Answer>> work) {
    return queue(new Claim(peer, terms, true), indication)
        .compose(claim -> work.get().andThen(done -> release(claim)));
  }

  boolean isHeldBy(Peer peer, String name) {
    Guard guard = all.find(name);
    return guard != null
        && guard.claims.stream()
            .anyMatch(claim -> claim.peer == peer && claim.state == State.OWNER);
  }

  private Future<Claim> take(Peer peer, TakeControl.Request request, Indication indication) {
    Claim claim =
        new Claim(
            peer,
            new Modifier.AttachToSemaphore(
                request.semaphoreName(),
                request.namedToken(),
                request.priority(),
                request.acceptableDelay(),
                request.controlTimeOut(),
                request.abortOnTimeOut(),
                request.relinquishIfConnectionLost()),
            false);
    if (request.applicationToPreempt() == null) {
      return queue(claim, indication);
    }
    Claim victim =
        claim.guard.claims.stream()
            .filter(
                other ->
                    other.token != null
                        && claim.accepts(other.token)
                        && other.peer.application().equals(request.applicationToPreempt()))
            .findFirst()
            .orElseThrow(Refusals::wrongState);
    vmd.vertx.cancelTimer(victim.timer);
    claim.guard.claims.set(claim.guard.claims.indexOf(victim), claim);
    grant(claim, requireNonNull(victim.token));
    return claim.granted.future();
  }

  private Future<Claim> queue(Claim claim, Indication indication) {
    if (claim.terms.namedToken() != null
        && !(claim.guard.pool && claim.guard.tokens.contains(claim.terms.namedToken()))) {
      throw Refusals.missing();
    }
    claim.guard.claims.add(claim);
    Future<Claim> granted =
        vmd.waiting(
            claim.granted,
            indication,
            claim.terms.acceptableDelay(),
            () ->
                claim.guard.claims.removeIf(
                    other -> other == claim && claim.state == State.QUEUED));
    serveQueue(claim.guard);
    return granted;
  }

  /** By priority, 0 first, and then in order of arrival. */
  private void serveQueue(Guard guard) {
    for (Claim claim :
        guard.claims.stream()
            .sorted(Comparator.comparingLong(other -> other.terms.priority()))
            .toList()) {
      if (claim.state == State.QUEUED && guard.claims.contains(claim)) {
        guard.tokens.stream()
            .filter(token -> claim.accepts(token) && guard.holderOf(token) == null)
            .findFirst()
            .ifPresent(token -> grant(claim, token));
      }
    }
  }

  private void grant(Claim claim, String token) {
    claim.state = State.OWNER;
    claim.token = token;
    if (claim.terms.controlTimeOut() != null && Boolean.TRUE.equals(claim.terms.abortOnTimeOut())) {
      claim.timer =
          vmd.vertx.setTimer(
              Math.max(1, claim.terms.controlTimeOut()),
              unused -> claim.peer.association().abort("a semaphore was held for too long"));
    }
    claim.granted.tryComplete(claim);
  }

  private void release(Claim claim) {
    vmd.vertx.cancelTimer(claim.timer);
    claim.guard.claims.remove(claim);
    serveQueue(claim.guard);
  }

  private void relinquish(Peer peer, RelinquishControl.Request request) {
    release(
        all.get(peer, request.semaphoreName()).claims.stream()
            .filter(
                claim ->
                    claim.peer == peer
                        && claim.state == State.OWNER
                        && !claim.byModifier
                        && (request.namedToken() == null
                            || request.namedToken().equals(claim.token)))
            .findFirst()
            .orElseThrow(Refusals::wrongState));
  }

  private void forget(Peer peer) {
    for (Guard guard : all.all()) {
      guard.claims.removeIf(
          claim ->
              claim.peer == peer
                  && (claim.state == State.QUEUED || claim.terms.relinquishIfConnectionLost()));
      guard.claims.stream()
          .filter(claim -> claim.peer == peer)
          .forEach(claim -> claim.state = State.HUNG);
      serveQueue(guard);
    }
  }

  private ReportPoolSemaphoreStatus.Response poolStatus(
      Peer peer, ReportPoolSemaphoreStatus.Request request) {
    Guard guard = all.get(peer, request.semaphoreName());
    if (!guard.pool) {
      throw MmsException.of("access", "object-access-unsupported");
    }
    Stream<ReportPoolSemaphoreStatus.Token> tokens =
        guard.tokens.stream()
            .skip(
                request.nameToStartAfter() == null
                    ? 0
                    : guard.tokens.indexOf(request.nameToStartAfter()) + 1L)
            .map(
                token -> {
                  Claim holder = guard.holderOf(token);
                  return holder == null
                      ? new ReportPoolSemaphoreStatus.FreeNamedToken(token)
                      : holder.state == State.HUNG
                          ? new ReportPoolSemaphoreStatus.HungNamedToken(token)
                          : new ReportPoolSemaphoreStatus.OwnedNamedToken(token);
                });
    Pager.Page<ReportPoolSemaphoreStatus.Token> page =
        peer.page(tokens, ReportPoolSemaphoreStatus.Token.class);
    return new ReportPoolSemaphoreStatus.Response(page.items(), page.moreFollows());
  }

  private ReportSemaphoreEntryStatus.Response entryStatus(
      Peer peer, ReportSemaphoreEntryStatus.Request request) {
    String after = requireNonNullElse(request.entryIDToStartAfter(), Octets.EMPTY).toString();
    Stream<ReportSemaphoreEntryStatus.Entry> entries =
        all.get(peer, request.semaphoreName()).claims.stream()
            .filter(
                claim -> claim.state == request.state() && claim.id.toString().compareTo(after) > 0)
            .sorted(Comparator.comparing(claim -> claim.id.toString()))
            .map(
                claim ->
                    new ReportSemaphoreEntryStatus.Entry(
                        claim.id,
                        claim.byModifier
                            ? ReportSemaphoreEntryStatus.EntryClass.MODIFIER
                            : ReportSemaphoreEntryStatus.EntryClass.SIMPLE,
                        claim.peer.application(),
                        claim.guard.pool ? claim.token : null,
                        claim.terms.priority(),
                        null,
                        claim.terms.abortOnTimeOut(),
                        claim.terms.relinquishIfConnectionLost()));
    Pager.Page<ReportSemaphoreEntryStatus.Entry> page =
        peer.page(entries, ReportSemaphoreEntryStatus.Entry.class);
    return new ReportSemaphoreEntryStatus.Response(page.items(), page.moreFollows());
  }
}
