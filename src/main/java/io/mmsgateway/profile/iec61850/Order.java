package io.mmsgateway.profile.iec61850;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.mmsgateway.ber.BitString;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Spelling;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.data.ValueFitter;
import io.mmsgateway.mms.data.ValueJson;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a caller wants of a control.
 *
 * @param value null only where an earlier select or operate supplies it
 * @param category the value of orCat
 */
public record Order(
    @Nullable JsonNode value,
    int category,
    Octets identifier,
    boolean test,
    boolean interlockCheck,
    boolean synchroCheck) {
  public static final List<String> FIELDS =
      List.of("value", "origin", "test", "interlockCheck", "synchroCheck");

  private static final List<String> CATEGORIES =
      List.of(
          "not-supported",
          "bay-control",
          "station-control",
          "remote-control",
          "automatic-bay",
          "automatic-station",
          "automatic-remote",
          "maintenance",
          "process");
  private static final int MAX_IDENTIFIER_OCTETS = 64;
  private static final Map<String, String> STEPS =
      Map.of("stop", "00", "lower", "01", "higher", "10");

  /** An order with what makes it one sequence: its select, operate and cancel all carry these. */
  public record Numbered(Order order, int ctlNum, Instant time) {
    /**
     * The value for Oper, SBOw or Cancel, by the device's own type. Throws {@link ValueException}.
     */
    public Data toData(TypeDescription type, ValueFitter fitter) {
      if (!(type instanceof TypeDescription.Structure structure) || structure.names().isEmpty()) {
        throw new ValueException("the device's type is not that of a control");
      }
      List<Data> parts = new ArrayList<>();
      for (String name : structure.names()) {
        TypeDescription part = ValueJson.partType(type, parts.size());
        parts.add(
            ValueException.within(
                name.equals("ctlVal") ? "value" : name, () -> fitter.fit(field(name, part), part)));
      }
      return new Data.Structure(parts);
    }

    /** The same sequence, going on with another order. */
    public Numbered with(Order next) {
      return new Numbered(next, ctlNum, time);
    }

    private JsonNode field(String name, @Nullable TypeDescription type) {
      return switch (name) {
        case "ctlVal", "setMag" -> order.valueFor(type);
        case "origin" ->
            Json.object().put("orCat", order.category).put("orIdent", order.identifier.toString());
        case "ctlNum" -> IntNode.valueOf(ctlNum);
        case "T" -> TextNode.valueOf(Rfc3339.format(time));
        // Zero stands for at once.
        case "operTm" -> TextNode.valueOf(Rfc3339.format(Instant.EPOCH));
        case "Test" -> BooleanNode.valueOf(order.test);
        case "Check" ->
            TextNode.valueOf(
                BitString.of(
                        type instanceof TypeDescription.BitField bits && bits.value() > 2
                            ? Math.min(bits.value(), Integer.SIZE)
                            : 2,
                        bit -> bit == 0 ? order.synchroCheck : bit == 1 && order.interlockCheck)
                    .toString());
        default ->
            throw new ValueException(
                "the device's control has this field, which IEC 61850 does not");
      };
    }
  }

  /** Both checks are on unless the caller turns them off. Throws {@link ValueException}. */
  public static Order of(JsonNode json) {
    JsonNode origin =
        json.has("origin")
            ? Json.required(
                json, "origin", given -> Json.fields(given, List.of("category", "identifier")))
            : Json.object();
    return new Order(
        json.get("value"),
        ValueException.within(
            "origin",
            () ->
                origin.has("category")
                    ? Json.required(origin, "category", name -> Spelling.find(CATEGORIES, name))
                    : CATEGORIES.indexOf("remote-control")),
        ValueException.within(
            "origin",
            () ->
                origin.has("identifier")
                    ? Json.required(origin, "identifier", Order::identifier)
                    : Octets.of("mms-gateway".getBytes(UTF_8))),
        json.has("test") && Json.required(json, "test", Json::bool),
        !json.has("interlockCheck") || Json.required(json, "interlockCheck", Json::bool),
        !json.has("synchroCheck") || Json.required(json, "synchroCheck", Json::bool));
  }

  public Order withValue(JsonNode other) {
    return new Order(other, category, identifier, test, interlockCheck, synchroCheck);
  }

  private static Octets identifier(JsonNode json) {
    byte[] octets = Json.string(json).getBytes(UTF_8);
    if (octets.length > MAX_IDENTIFIER_OCTETS) {
      throw new ValueException(
          "expected at most " + MAX_IDENTIFIER_OCTETS + " octets, not " + octets.length);
    }
    return Octets.of(octets);
  }

  /** An analogue value may be a plain number, and a step one of its three names. */
  private JsonNode valueFor(@Nullable TypeDescription type) {
    if (value == null) {
      throw new ValueException("this field is required");
    }
    if (value.isNumber()
        && type instanceof TypeDescription.Structure analogue
        && analogue.names().size() == 1) {
      return Json.object(analogue.names().get(0), value);
    }
    return type instanceof TypeDescription.BitField && STEPS.containsKey(value.asText())
        ? TextNode.valueOf(STEPS.get(value.asText()))
        : value;
  }
}
