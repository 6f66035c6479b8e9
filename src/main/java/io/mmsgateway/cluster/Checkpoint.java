package io.mmsgateway.cluster;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.ValueException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Map;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** A shard's published positions as its Lease holds them: a JSON object, in gzip, in Base64. */
final class Checkpoint {
  private static final Logger LOG = Logger.getLogger(Checkpoint.class.getName());

  /** Kubernetes takes 256 kB of annotations, and the keys of changes need their part. */
  private static final int MAX_CHARACTERS = 180_000;

  private static final int MAX_JSON_OCTETS = 32 << 20;

  private Map<String, String> positions = Map.of();
  private String text = "";

  /** Where they do not fit, the last that did stay: an old position only brings repeats. */
  String encode(Map<String, String> now) {
    if (!now.equals(positions)) {
      ObjectNode json = Json.object();
      now.forEach(json::put);
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream out = new GZIPOutputStream(Base64.getEncoder().wrap(packed))) {
        out.write(Json.bytes(json));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      if (packed.size() <= MAX_CHARACTERS) {
        text = packed.toString(US_ASCII);
      } else if (now.size() != positions.size()) {
        LOG.warning(
            now.size()
                + " report blocks and journals are too many for one Lease; raise cluster.shards");
      }
      positions = now;
    }
    return text;
  }

  /** Throws {@link IllegalArgumentException}. */
  static Map<String, String> decode(String text) {
    if (text.isEmpty()) {
      return Map.of();
    }
    try (InputStream in =
        new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(text)))) {
      return Json.parse(in.readNBytes(MAX_JSON_OCTETS))
          .propertyStream()
          .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().asText()));
    } catch (IOException | ValueException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}
