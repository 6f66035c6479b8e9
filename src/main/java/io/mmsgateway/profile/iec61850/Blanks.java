package io.mmsgateway.profile.iec61850;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.data.TimeOfDay;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.data.ValueJson;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The value that an attribute has before anyone has set it. */
public final class Blanks {
  private Blanks() {}

  /** For the types that IEC 61850 uses. */
  public static JsonNode of(@Nullable TypeDescription type) {
    if (type instanceof TypeDescription.Structure structure) {
      ObjectNode parts = Json.object();
      structure
          .names()
          .forEach(name -> parts.set(name, of(ValueJson.partType(type, parts.size()))));
      return parts;
    }
    if (type instanceof TypeDescription.BitField bits) {
      return TextNode.valueOf("0".repeat(Math.min(Math.abs(bits.value()), Short.MAX_VALUE)));
    }
    if (type instanceof TypeDescription.OctetString octets) {
      return TextNode.valueOf("00".repeat(Math.min(Math.max(0, octets.value()), Short.MAX_VALUE)));
    }
    if (type instanceof TypeDescription.VisibleString
        || type instanceof TypeDescription.MmsString) {
      return TextNode.valueOf("");
    }
    if (type instanceof TypeDescription.Utc || type instanceof TypeDescription.BinaryTime) {
      return TextNode.valueOf(
          Rfc3339.format(
              type instanceof TypeDescription.Utc ? Instant.EPOCH : TimeOfDay.FIRST.toInstant()));
    }
    return type instanceof TypeDescription.Bool ? BooleanNode.FALSE : IntNode.valueOf(0);
  }
}
