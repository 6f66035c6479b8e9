package io.mmsgateway.simulator;

import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.FloatingPoint;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.data.TimeOfDay;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.data.TypeDescription.Component;
import io.mmsgateway.mms.data.ValueJson;
import io.mmsgateway.mms.event.ConditionClass;
import io.mmsgateway.mms.event.DisplayEnhancement;
import io.mmsgateway.mms.journal.EntryContent;
import io.mmsgateway.mms.vmd.StatusResponse;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An oven with three zones. Its temperature follows the setpoint. The last zone's heater sticks for
 * a while in every ten seconds, which raises the alarm; so does a setpoint above the limit.
 */
final class DemoPlant {
  static final Duration TICK = Duration.ofMillis(250);

  static final TypeDescription FLOAT = new TypeDescription.Floating(32, 8);
  private static final TypeDescription COUNT = new TypeDescription.Unsigned(32);
  private static final int ZONES = 3;
  private static final int CURVE_POINTS = 10;
  private static final double ALARM_LIMIT = 250;
  static final double HIGHEST_SETPOINT = 300;
  private static final int TICKS_TO_A_REPORT = 8;
  private static final int TICKS_TO_A_BATCH = 40;

  private final Vmd vmd;
  private final Cell setpoint;
  private final List<Cell> trims = new ArrayList<>();
  private final Conditions.Condition overTemperature;
  private final DemoFurnishings furnishings;
  private final ObjectName batchReport;
  private double temperature = 150;
  private long ticks;
  private Instant batchStarted = Rfc3339.now();

  DemoPlant(Vmd vmd) {
    this.vmd = vmd;
    Variables variables = vmd.variables;
    setpoint = variables.add("Oven/Setpoint", setpoint(180));
    Cell thermometer =
        variables.add("Oven/Temperature", Cell.readOnly(FLOAT, () -> degrees(measured())));
    variables.add(
        "Oven/Heating",
        Cell.readOnly(
            new TypeDescription.Bool(), () -> new Data.Bool(measured() < number(setpoint.read()))));
    variables.add("Oven/BatchCount", Cell.readOnly(COUNT, () -> count(ticks / TICKS_TO_A_BATCH)));
    variables.add(
        "Oven/BatchStarted",
        Cell.readOnly(
            new TypeDescription.BinaryTime(true),
            () -> new Data.BinaryTime(TimeOfDay.of(batchStarted))));
    variables.add("Oven/Zones", zones());
    variables.add(
        "Oven/Curve",
        Cell.holding(
            TypeDescription.Array.of(CURVE_POINTS, FLOAT),
            new Data.Array(
                IntStream.range(0, CURVE_POINTS).mapToObj(i -> degrees(90 + 10.0 * i)).toList())));
    variables.add(
        "Recipe/Name",
        Cell.holding(new TypeDescription.VisibleString(-32), new Data.VisibleString("Sourdough")));
    variables.add("Recipe/Minutes", Cell.holding(new TypeDescription.Unsigned(16), count(40)));
    variables.add("Recipe/Steam", Cell.holding(new TypeDescription.Bool(), new Data.Bool(true)));
    variables.add(
        "Uptime", Cell.readOnly(COUNT, () -> count(TICK.multipliedBy(ticks).toSeconds())));
    batchReport =
        variables.addList(
            "Oven/Batch", List.of("Oven/BatchCount", "Oven/Heating", "Oven/Zones[2]"));
    overTemperature = vmd.conditions.add("Oven/OverTemperature", ConditionClass.MONITORED, 16);
    overTemperature.source =
        () -> IntStream.range(0, ZONES).anyMatch(zone -> zoneTemperature(zone) > ALARM_LIMIT);
    overTemperature.display = new DisplayEnhancement.Text("A zone is above " + (int) ALARM_LIMIT);
    furnishings =
        new DemoFurnishings(
            vmd,
            setpoint,
            thermometer,
            () -> Math.max(0, Math.min(100, 50 + 5 * (number(setpoint.read()) - measured()))));
  }

  void tick() {
    ticks++;
    temperature += (number(setpoint.read()) - temperature) * 0.15;
    vmd.conditions.evaluate(true);
    vmd.support.announce(
        new StatusResponse(
            StatusResponse.Logical.STATE_CHANGES_ALLOWED,
            isStuck()
                ? StatusResponse.Physical.PARTIALLY_OPERATIONAL
                : StatusResponse.Physical.OPERATIONAL,
            null));
    if (ticks % TICKS_TO_A_BATCH == 0) {
      batchStarted = Rfc3339.now();
      furnishings.note(
          new EntryContent.Recorded(
              null,
              List.of(
                  new EntryContent.JournalVariable(
                      "Oven/BatchCount", count(ticks / TICKS_TO_A_BATCH)),
                  new EntryContent.JournalVariable("Oven/Temperature", degrees(measured())))));
    }
    if (ticks % TICKS_TO_A_REPORT == 0) {
      vmd.variables.report(batchReport);
    }
  }

  private Cell zones() {
    TypeDescription zone =
        TypeDescription.Structure.of(
            Component.of("setpoint", FLOAT), Component.of("temperature", FLOAT));
    List<Cell> zones = new ArrayList<>();
    for (int i = 0; i < ZONES; i++) {
      int index = i;
      trims.add(setpoint(180));
      // A measurement ignores what is written, so that a zone's setpoint can be written by itself.
      zones.add(
          Cell.gather(
              zone,
              List.of(
                  trims.get(i),
                  new Cell(FLOAT, () -> degrees(zoneTemperature(index)), value -> null))));
    }
    return Cell.gather(TypeDescription.Array.of(ZONES, zone), zones);
  }

  private double measured() {
    return temperature + Math.sin(ticks / 3.0);
  }

  private double zoneTemperature(int zone) {
    double normal = (measured() * 3 + number(trims.get(zone).read())) / 4;
    return zone == ZONES - 1 && isStuck() ? Math.max(normal, ALARM_LIMIT + 10) : normal;
  }

  private boolean isStuck() {
    return ticks % TICKS_TO_A_BATCH >= TICKS_TO_A_BATCH * 3 / 5;
  }

  private static Cell setpoint(double initial) {
    return Cell.holding(
        FLOAT, degrees(initial), value -> number(value) >= 0 && number(value) <= HIGHEST_SETPOINT);
  }

  static Data degrees(double value) {
    return new Data.Floating(FloatingPoint.of(Math.round(value * 10) / 10f));
  }

  private static Data count(long value) {
    return new Data.Unsigned(BigInteger.valueOf(value));
  }

  static double number(Data value) {
    try {
      return ValueJson.of(value, null).asDouble(Double.NaN);
    } catch (ValueException e) {
      return Double.NaN;
    }
  }
}
