package io.mmsgateway.profile.iec61850.scl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The characters of an SCL file. Tools declare one encoding and write another, and leave control
 * characters in descriptions. Names are ASCII, so none of that need stop the reading.
 */
final class SclText extends FilterReader {
  private static final int HEAD_OCTETS = 1024;
  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");

  private SclText(Reader in) {
    super(in);
  }

  /** Starts at the first {@code <}, since XML takes nothing before its declaration. */
  static Reader open(InputStream octets) throws IOException {
    PushbackReader text = new PushbackReader(decoding(octets));
    int first = text.read();
    while (first >= 0 && (first == 0xfeff || first <= ' ')) {
      first = text.read();
    }
    if (first >= 0) {
      text.unread(first);
    }
    return new SclText(text);
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int count = super.read(into, offset, length);
    for (int i = offset; i < offset + count; i++) {
      if ((into[i] < ' ' && into[i] != '\n' && into[i] != '\r') || into[i] >= 0xfffe) {
        into[i] = ' ';
      }
    }
    return count;
  }

  private static Reader decoding(InputStream octets) throws IOException {
    BufferedInputStream in = new BufferedInputStream(octets);
    in.mark(HEAD_OCTETS);
    String head = new String(in.readNBytes(HEAD_OCTETS), ISO_8859_1);
    in.reset();
    return new InputStreamReader(in, charset(head));
  }

  private static Charset charset(String head) {
    if (head.startsWith("\u00fe\u00ff") || head.startsWith("\0")) {
      return UTF_16BE;
    }
    if (head.startsWith("\u00ff\u00fe") || head.indexOf(0) == 1) {
      return UTF_16LE;
    }
    Matcher declared = DECLARED.matcher(head);
    if (head.startsWith("\u00ef\u00bb\u00bf") || !declared.find()) {
      return UTF_8;
    }
    try {
      // What is declared as GB2312 often has characters of its larger successors.
      Charset charset =
          Charset.forName(declared.group(1).replaceFirst("(?i)^gb(2312|k)$", "GB18030"));
      return new String("<?xml".getBytes(US_ASCII), charset).equals("<?xml") ? charset : UTF_8;
    } catch (IllegalArgumentException unknown) {
      return UTF_8;
    }
  }
}
