package io.mmsgateway.simulator;

import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.mms.Call;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.event.DefineEventAction;
import io.mmsgateway.mms.event.DeleteEventAction;
import io.mmsgateway.mms.event.GetEventActionAttributes;
import io.mmsgateway.mms.event.ReportEventActionStatus;
import io.mmsgateway.mms.variable.ScopeOfDelete;
import java.util.List;

/** Event actions: requests that are stored, to be carried out on events. */
final class Actions {
  static final class Action extends Named {
    final Call call;

    Action(ObjectName name, Call call) {
      super(name);
      this.call = call;
    }
  }

  final Registry<Action> all;

  Actions(Vmd vmd) {
    all = vmd.registry(ObjectClass.Basic.EVENT_ACTION);
    Handlers serve = vmd.handlers;
    serve.on(
        DefineEventAction.Request.class,
        new DefineEventAction.Response(),
        (peer, request) ->
            all.define(
                peer,
                new Action(
                    request.eventActionName(),
                    new Call(
                        request.confirmedServiceRequest(),
                        requireNonNullElse(request.listOfModifier(), List.of()),
                        request.csExtension()))));
    serve.on(
        DeleteEventAction.Request.class,
        (peer, request) ->
            new DeleteEventAction.Response(
                all.delete(
                        candidates(peer, request), action -> !vmd.enrollments.of(action).isEmpty())
                    .left()));
    serve.on(
        GetEventActionAttributes.Request.class,
        (peer, request) -> {
          Action action = all.get(peer, request.value());
          return new GetEventActionAttributes.Response(
              action.deletable,
              action.call.modifiers(),
              action.call.request(),
              action.call.detail(),
              action.accessListFor(peer));
        });
    serve.on(
        ReportEventActionStatus.Request.class,
        (peer, request) ->
            new ReportEventActionStatus.Response(
                vmd.enrollments.of(all.get(peer, request.value())).size()));
  }

  private List<Action> candidates(Peer peer, DeleteEventAction.Request request) {
    if (request instanceof DeleteEventAction.Specific specific) {
      return all.matching(peer, ScopeOfDelete.SPECIFIC, specific.value(), null);
    }
    return request instanceof DeleteEventAction.Domain domain
        ? all.matching(peer, ScopeOfDelete.DOMAIN, null, domain.value())
        : all.matching(
            peer,
            request instanceof DeleteEventAction.Vmd
                ? ScopeOfDelete.VMD
                : ScopeOfDelete.AA_SPECIFIC,
            null,
            null);
  }
}
