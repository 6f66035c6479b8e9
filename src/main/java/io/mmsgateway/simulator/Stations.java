package io.mmsgateway.simulator;

import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.data.TypeSpecification;
import io.mmsgateway.mms.data.ValueJson;
import io.mmsgateway.mms.exchange.ExchangeData;
import io.mmsgateway.mms.exchange.GetDataExchangeAttributes;
import io.mmsgateway.mms.operator.Input;
import io.mmsgateway.mms.operator.OperatorOutput;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Operator stations, and the procedures of data exchange. */
final class Stations {
  /** Its operator answers every question with the last line that was shown. */
  static final class Station extends Named {
    private String lastLine = "";

    Station(String name) {
      super(name);
    }

    private String show(List<String> lines) {
      lastLine = lines.isEmpty() ? lastLine : lines.get(lines.size() - 1);
      return lastLine;
    }
  }

  static final class Procedure extends Named {
    private final List<TypeDescription> arguments;
    private final List<TypeDescription> results;
    private final UnaryOperator<List<Data>> body;

    Procedure(
        ObjectName name,
        List<TypeDescription> arguments,
        List<TypeDescription> results,
        UnaryOperator<List<Data>> body) {
      super(name);
      this.arguments = arguments;
      this.results = results;
      this.body = body;
    }

    private List<Data> call(List<Data> given) {
      if (given.size() != arguments.size()
          || !IntStream.range(0, given.size())
              .allMatch(i -> ValueJson.conforms(given.get(i), arguments.get(i)))) {
        throw MmsException.of("definition", "type-inconsistent");
      }
      return body.apply(given);
    }
  }

  final Registry<Station> all;
  final Registry<Procedure> procedures;

  Stations(Vmd vmd) {
    all = vmd.registry(ObjectClass.Basic.OPERATOR_STATION);
    procedures = vmd.registry(ObjectClass.Basic.DATA_EXCHANGE);
    Handlers serve = vmd.handlers;
    serve.on(
        OperatorOutput.Request.class,
        new OperatorOutput.Response(),
        (peer, request) -> all.get(request.operatorStationName()).show(request.listOfOutputData()));
    serve.on(
        Input.Request.class,
        (peer, request) ->
            new Input.Response(
                all.get(request.operatorStationName())
                    .show(requireNonNullElse(request.listOfPromptData(), List.of()))));
    serve.on(
        ExchangeData.Request.class,
        (peer, request) ->
            new ExchangeData.Response(
                procedures
                    .get(peer, request.dataExchangeName())
                    .call(request.listOfRequestData())));
    serve.on(
        GetDataExchangeAttributes.Request.class,
        (peer, request) -> {
          Procedure procedure = procedures.get(peer, request.value());
          return new GetDataExchangeAttributes.Response(
              false,
              specified(procedure.arguments),
              specified(procedure.results),
              null,
              procedure.accessListFor(peer));
        });
  }

  private static List<TypeSpecification> specified(List<TypeDescription> types) {
    return types.stream().<TypeSpecification>map(TypeSpecification.Described::new).toList();
  }
}
