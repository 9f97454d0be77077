package org.copula4j.tables;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Inflates all members of a gzip file (RFC 1952). The JDK's stream takes a pause in its input for
 * the end, and passes in silence over a later member whose header is damaged.
 */
final class GzipMembers extends InputStream {
  private static final int DEFLATE = 8;
  private static final int HEADER_CRC = 2;
  private static final int EXTRA = 4;
  private static final int NAME = 8;
  private static final int COMMENT = 16;
  private static final int RESERVED = 0xE0;

  private final InputStream compressed;
  private final Inflater inflater = new Inflater(/* nowrap= */ true);
  private final CRC32 crc = new CRC32();
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int filled;
  private boolean inMember;

  GzipMembers(InputStream compressed) {
    this.compressed = compressed;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = 0;
    while (count == 0 && length > 0) {
      if (!inMember && !startMember()) {
        return -1;
      }
      count = inflate(target, offset, length);
      crc.update(target, offset, count);
      if (inflater.finished()) {
        endMember();
      }
    }
    return count;
  }

  private int inflate(byte[] target, int offset, int length) throws IOException {
    requireInput();
    inflater.setInput(buffer, position, filled - position);
    try {
      int count = inflater.inflate(target, offset, length);
      position = filled - inflater.getRemaining();
      return count;
    } catch (DataFormatException e) {
      throw new IOException("its gzip data is damaged", e);
    }
  }

  /** False at the end of the input. Padding, as tapes and editors add it, holds no rows. */
  private boolean startMember() throws IOException {
    while (hasInput() && "\0\r\n ".indexOf(buffer[position]) >= 0) {
      position++;
    }
    if (!hasInput()) {
      return false;
    }
    crc.reset();
    if (field(1) != 0x1F || field(1) != 0x8B) {
      throw new IOException("its gzip data is followed by bytes that are not gzip");
    }
    long method = field(1);
    long flags = field(1);
    if (method != DEFLATE || (flags & RESERVED) != 0) {
      throw new IOException("a gzip header is damaged");
    }
    field(6); // The time, the level and the system.
    for (long left = (flags & EXTRA) == 0 ? 0 : field(2); left > 0; left--) {
      field(1);
    }
    for (int texts = Long.bitCount(flags & (NAME | COMMENT)); texts > 0; ) {
      texts -= field(1) == 0 ? 1 : 0;
    }
    long expected = crc.getValue() & 0xFFFF;
    if ((flags & HEADER_CRC) != 0 && field(2) != expected) {
      throw new IOException("a gzip header is damaged");
    }
    crc.reset();
    inflater.reset();
    inMember = true;
    return true;
  }

  private void endMember() throws IOException {
    long expected = crc.getValue();
    if (field(4) != expected || field(4) != (inflater.getBytesWritten() & 0xFFFF_FFFFL)) {
      throw new IOException("its gzip data is damaged, as its checksum shows");
    }
    inMember = false;
  }

  /** Reads a little-endian number, and adds its bytes to the checksum. */
  private long field(int bytes) throws IOException {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      requireInput();
      crc.update(buffer[position]);
      value |= (buffer[position++] & 0xFFL) << (8 * i);
    }
    return value;
  }

  private void requireInput() throws IOException {
    if (!hasInput()) {
      throw new IOException("its gzip data is cut short");
    }
  }

  private boolean hasInput() throws IOException {
    while (position == filled) {
      position = 0;
      filled = compressed.read(buffer);
    }
    return filled > 0;
  }

  /** Leaves the compressed stream open. */
  @Override
  public void close() {
    inflater.end();
  }
}
