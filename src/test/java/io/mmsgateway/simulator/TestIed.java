package io.mmsgateway.simulator;

import static io.mmsgateway.testing.Values.structure;

import io.mmsgateway.ber.BitString;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.AccessResult;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.pdu.UnconfirmedService;
import io.mmsgateway.mms.variable.InformationReport;
import io.mmsgateway.mms.variable.VariableAccessSpecification;
import io.mmsgateway.testing.Values;
import java.util.Arrays;

/** An IEC 61850 device with one data set, whose reports a test spells out field by field. */
public final class TestIed extends TestDevice {
  private static final TypeDescription TEXT = new TypeDescription.VisibleString(-129);
  private static final TypeDescription BOOL = new TypeDescription.Bool();

  public static final TypeDescription MEASUREMENT =
      structure(
          "mag",
          structure("f", Values.FLOAT),
          "q",
          new TypeDescription.BitField(-13),
          "t",
          new TypeDescription.Utc());

  /** Not in the standard's order, which a client must not rely on. */
  private static final TypeDescription BUFFERED =
      structure(
          "RptEna",
          BOOL,
          "DatSet",
          TEXT,
          "RptID",
          TEXT,
          "OptFlds",
          new TypeDescription.BitField(-10),
          "TrgOps",
          new TypeDescription.BitField(-6),
          "GI",
          BOOL,
          "EntryID",
          new TypeDescription.OctetString(8),
          "ResvTms",
          new TypeDescription.Signed(16));

  public TestIed() {
    addFlat(
        "LD0/MMXU1$MX$TotW",
        MEASUREMENT,
        "{'mag':{'f':1.5},'q':'0000000000000','t':'2026-01-02T03:04:05.678Z'}");
    add("LD1/XCBR1$ST$Pos$stVal", BOOL, "true");
    addList("LD0/LLN0$Events", "LD0/MMXU1$MX$TotW", "LD1/XCBR1$ST$Pos$stVal");
  }

  public TestIed addBlock(String name, String rptId, String dataSet, boolean enabled) {
    addFlat(
        "LD0/LLN0$BR$" + name,
        BUFFERED,
        "{'RptEna':%s,'DatSet':'%s','RptID':'%s','OptFlds':'0000000000','TrgOps':'000000','GI':false,'EntryID':'0000000000000000','ResvTms':0}"
            .formatted(enabled, dataSet, rptId));
    return this;
  }

  public static UnconfirmedService report(Data... fields) {
    return new UnconfirmedService.Report(
        new InformationReport(
            new VariableAccessSpecification.VariableListName(ObjectName.parse("RPT")),
            Arrays.stream(fields).<AccessResult>map(AccessResult.Success::new).toList()));
  }

  public static Data bits(String digits) {
    return new Data.BitField(BitString.parse(digits));
  }
}
