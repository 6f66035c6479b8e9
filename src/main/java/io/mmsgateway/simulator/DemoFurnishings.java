package io.mmsgateway.simulator;

import io.mmsgateway.ber.BitString;
import io.mmsgateway.mms.ApplicationReference;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.data.TimeOfDay;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.event.ConditionClass;
import io.mmsgateway.mms.file.FileName;
import io.mmsgateway.mms.journal.EntryContent;
import io.mmsgateway.mms.program.ProgramState;
import io.mmsgateway.mms.variable.Address;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;

/**
 * What the demo oven has besides its own variables: a control block, a program, a journal, a file,
 * and one of each other object.
 */
final class DemoFurnishings {
  private static final String BLOCK = "TIC101";
  private static final double HIGH_ALARM = 250;

  private final Programs.Program bake;
  private final Journals.Journal log;

  /** {@code drive} is the heater's output, in percent. */
  DemoFurnishings(Vmd vmd, Cell setpoint, Cell temperature, DoubleSupplier drive) {
    Programs.Program controller = vmd.programs.add(BLOCK, BLOCK, ProgramState.RUNNING);
    addBlock(vmd.variables, controller, setpoint, temperature, drive);
    bake = vmd.programs.add("Bake", "Recipe", ProgramState.IDLE);
    vmd.domains.ensure("Recipe").content = Content.of("knead 10\nproof 90\nbake 40 at 220\n");
    vmd.units.all.add(vmd.units.add(new Units.Unit("Line"), List.of("Recipe"), List.of(bake.id())));
    log = vmd.journals.all.add(new Journals.Journal(ObjectName.parse("Oven/Log")));
    note(new EntryContent.Remark("The oven was switched on"));
    vmd.files.create(FileName.of("MANUAL.TXT"), Content.of("Do not open the door while baking.\n"));
    vmd.semaphores.all.add(Semaphores.withTokens(ObjectName.parse("Door"), 1));
    vmd.semaphores.all.add(
        new Semaphores.Guard(ObjectName.parse("Trays"), List.of("Lower", "Upper"), true));
    vmd.conditions.add("Oven/Bell", ConditionClass.NETWORK_TRIGGERED, 100);
    vmd.stations.all.add(new Stations.Station("Panel"));
    vmd.stations.procedures.add(
        new Stations.Procedure(
            ObjectName.parse("Oven/ToFahrenheit"),
            List.of(DemoPlant.FLOAT),
            List.of(DemoPlant.FLOAT),
            given -> List.of(DemoPlant.degrees(DemoPlant.number(given.get(0)) * 1.8 + 32))));
    vmd.variables.addressed.put(new Address.NumericAddress(100), setpoint);
    vmd.variables.addressed.put(new Address.SymbolicAddress("TT1"), temperature);
    vmd.variables.add(
        "Oven/Baking",
        Cell.readOnly(
            new TypeDescription.Bool(), () -> new Data.Bool(bake.state == ProgramState.RUNNING)));
  }

  void note(EntryContent.Form form) {
    log.write(ApplicationReference.UNKNOWN, new EntryContent(TimeOfDay.of(Rfc3339.now()), form));
  }

  private static void addBlock(
      Variables variables,
      Programs.Program controller,
      Cell setpoint,
      Cell temperature,
      DoubleSupplier drive) {
    BiConsumer<String, Cell> add =
        (parameter, cell) -> variables.add(BLOCK + "/C_" + parameter, cell);
    add.accept("APV", temperature);
    add.accept("ASP", setpoint);
    add.accept(
        "AOUTPUT", Cell.readOnly(DemoPlant.FLOAT, () -> DemoPlant.degrees(drive.getAsDouble())));
    add.accept("DESC", text("Oven temperature", 32));
    add.accept("UNITS", text("degC", 8));
    add.accept(
        "FBCLASS",
        Cell.readOnly(new TypeDescription.Signed(8), () -> new Data.Signed(BigInteger.valueOf(6))));
    Map.of(
            "RANGLO",
            0.0,
            "RANGHI",
            400.0,
            "SPLOLM",
            0.0,
            "SPHILM",
            DemoPlant.HIGHEST_SETPOINT,
            "OPLOLM",
            0.0,
            "OPHILM",
            100.0,
            "PVHIAP",
            HIGH_ALARM)
        .forEach(
            (parameter, value) ->
                add.accept(
                    parameter, Cell.readOnly(DemoPlant.FLOAT, () -> DemoPlant.degrees(value))));
    add.accept(
        "ALMST", bits(8, bit -> bit == 2 && DemoPlant.number(temperature.read()) > HIGH_ALARM));
    add.accept(
        "LMSTAT",
        bits(
            8,
            bit ->
                (bit == 2 && drive.getAsDouble() >= 100)
                    || (bit == 3 && drive.getAsDouble() <= 0)));
    add.accept("QUAL", bits(16, bit -> bit == 8 && controller.state != ProgramState.RUNNING));
  }

  private static Cell text(String value, int size) {
    return Cell.readOnly(
        new TypeDescription.VisibleString(size),
        () -> new Data.VisibleString(value + " ".repeat(size - value.length())));
  }

  private static Cell bits(int size, IntPredicate isSet) {
    return Cell.readOnly(
        new TypeDescription.BitField(size), () -> new Data.BitField(BitString.of(size, isSet)));
  }
}
