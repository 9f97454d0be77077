package org.copula4j.tables;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a file's encoding from its first bytes. */
final class Encodings {
  private Encodings() {}

  /** A byte-order mark outranks the name given, since it cannot be mistaken. */
  static Charset of(byte[] head, @Nullable String given, List<String> notes) {
    Charset named = given == null ? null : Charset.forName(given);
    if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(head, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(head, 0xFF, 0xFE)) {
      return UTF_16LE;
    } else if (startsWith(head, 0xFE, 0xFF)) {
      return UTF_16BE;
    } else if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    } else if (named != null) {
      return named;
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i & 1] += head[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > head.length / 4) {
      return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }
    if (!UTF_8
        .newDecoder()
        .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
        .isError()) {
      return UTF_8;
    }
    if (isMostlyUtf8(head)) {
      notes.add("The file is UTF-8 but for stray bytes; if names look wrong, give --encoding.");
      return UTF_8;
    }
    notes.add(
        "The file is not UTF-8 and was read as windows-1252; if names look wrong, give --encoding.");
    return Charset.forName("windows-1252");
  }

  /** Text in a code page seldom makes valid sequences of UTF-8 by chance. */
  private static boolean isMostlyUtf8(byte[] head) {
    String text = new String(head, UTF_8);
    long broken = text.chars().filter(c -> c == 0xFFFD).count();
    return text.chars().filter(c -> c > 0x7F).count() - broken > 3 * broken;
  }

  static boolean startsWith(byte[] head, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i == head.length || head[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
