package io.mmsgateway.ber;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How a peer's visible strings map to text. They should be ASCII, but devices fill them with
 * Latin-1, GBK or UTF-8, so reading never fails.
 *
 * @param charset null reads UTF-8 where the octets are valid UTF-8, and Latin-1 elsewhere
 */
public record TextCoding(@Nullable Charset charset) {
  public static final TextCoding DEFAULT = new TextCoding(null);

  public String decode(byte[] octets) {
    if (charset != null) {
      return new String(octets, charset);
    }
    String text = new String(octets, UTF_8);
    boolean valid = text.indexOf(0xfffd) < 0 || Arrays.equals(text.getBytes(UTF_8), octets);
    return valid ? text : new String(octets, ISO_8859_1);
  }

  public byte[] encode(String text) {
    return text.getBytes(charset == null ? UTF_8 : charset);
  }

  /** Whether the peer is known to read {@code text} as it is meant. */
  public boolean canEncode(String text) {
    return (charset == null ? US_ASCII : charset).newEncoder().canEncode(text);
  }
}
