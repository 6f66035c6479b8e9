package io.mmsgateway.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.data.ValueJson;
import io.mmsgateway.mms.variable.Write;
import io.mmsgateway.profile.iec61850.Reference;
import io.mmsgateway.profile.iec61850.scl.Scl;
import io.mmsgateway.testing.Values;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The demo's relay, in which nothing changes unless a test changes it. */
public final class TestRelay extends TestDevice {
  public static final String COUNTER = "RelayLD0/GGIO1.IntIn1.stVal[ST]";

  private final Ied ied;

  public TestRelay(Behaviour behaviour) throws IOException {
    super(behaviour);
    Scl scl = Simulator.demoRelay();
    List<String> warnings = new ArrayList<>();
    ied = call(() -> IedBuilder.build(scl, vmd, warnings::add));
    run(() -> assertThat(new IedProcess(ied)).isNotNull());
    assertThat(warnings).isEmpty();
    // What starting up has changed is of no interest.
    purge();
  }

  public TestRelay(Behaviour.Habit... habits) throws IOException {
    this(new Behaviour().habits(List.of(habits)));
  }

  /** From names and JSON values in turn; all are reported together. */
  public void change(String... pairs) {
    run(
        () -> {
          for (int i = 0; i < pairs.length; i += 2) {
            ied.update(node(pairs[i]), Values.fit(pairs[i + 1], node(pairs[i]).type()));
          }
          ied.flush();
        });
  }

  /** An event for each number, both included. */
  public void count(int from, int to) {
    IntStream.rangeClosed(from, to).forEach(number -> change(COUNTER, Integer.toString(number)));
  }

  /** As a restart of the device does. */
  public void purge() {
    run(() -> ied.blocks.forEach(IedReports::purge));
  }

  @Override
  public String get(String name) {
    return cell(name) != null
        ? super.get(name)
        : call(() -> Values.text(ValueJson.of(node(name).value(), node(name).type())));
  }

  /** The last part of each variable that clients have written. */
  public List<String> written() {
    return requests(Write.Request.class).stream()
        .flatMap(write -> variables(write.variableAccessSpecification()).stream())
        .map(name -> name.replaceAll(".*\\$", ""))
        .toList();
  }

  /** The counter's values in the reports of its changes. */
  public static List<Integer> counted(List<JsonNode> reports) {
    return reports.stream()
        .flatMap(report -> report.path("values").valueStream())
        .filter(
            sample ->
                sample.get("variable").asText().contains("IntIn1")
                    && sample.get("reasons").toString().contains("data-change"))
        .map(sample -> sample.at("/value/stVal").asInt())
        .toList();
  }

  private IedNode node(String name) {
    return ied.nodes.get(Reference.flatten(Reference.parse(name)).name());
  }
}
