package org.copula4j.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.copula4j.tables.Reading.options;
import static org.copula4j.tables.Reading.read;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GzipTest {
  private static final double[][] BOTH = {{1, 3, 5}, {2, 4, 6}};
  private static final byte[] FIRST = gzip("x,y\n1,2\n3,");
  private static final byte[] SECOND = gzip("4\n5,6\n");

  private static byte[] gzip(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      bytes.writeBytes(part);
    }
    return bytes.toByteArray();
  }

  /** The first member with every optional field, and so long a name that it has this size. */
  private static byte[] firstOfSize(int size) {
    ByteBuffer member = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    member
        .put(FIRST, 0, 10)
        .put(3, (byte) 0x1F)
        .putShort((short) 4)
        .put(new byte[] {'B', 'C', 0, 0});
    member.put(("n".repeat(size - FIRST.length - 11) + "\0c\0").getBytes(UTF_8));
    CRC32 crc = new CRC32();
    crc.update(member.array(), 0, member.position());
    return member.putShort((short) crc.getValue()).put(FIRST, 10, FIRST.length - 10).array();
  }

  @Test
  void readsEveryMemberWhereverItEnds() {
    for (int size = 65_500; size < 65_560; size++) {
      assertThat(read(join(firstOfSize(size), SECOND)).columns())
          .as("%d", size)
          .isDeepEqualTo(BOTH);
    }
  }

  @Test
  void waitsThroughPausesInAPipe() {
    List<InputStream> bursts = new ArrayList<>();
    bursts.add(new ByteArrayInputStream(firstOfSize(70_000)));
    for (byte b : SECOND) {
      bursts.add(new ByteArrayInputStream(new byte[] {b}));
    }
    InputStream pipe = new SequenceInputStream(Collections.enumeration(bursts));
    assertThat(options().read(pipe, "pipe").columns()).isDeepEqualTo(BOTH);
  }

  @Test
  void passesOverEmptyMembersAndPadding() {
    assertThat(read(join(gzip(""), FIRST, gzip(""), new byte[3], SECOND, new byte[512])).columns())
        .isDeepEqualTo(BOTH);
  }

  @Test
  void inflatesMoreThanOneBuffer() {
    assertThat(read(gzip("x,y\n" + "1,2\n".repeat(50_000))).size()).isEqualTo(50_000);
  }

  @Test
  void refusesAMemberCutAnywhere() {
    for (int kept = 1; kept < SECOND.length; kept++) {
      byte[] cut = join(FIRST, Arrays.copyOf(SECOND, kept));
      assertThatThrownBy(() -> read(cut)).as("%d", kept).hasMessageContaining("cut short");
    }
  }

  @Test
  void refusesWhatFollowsAndIsNotGzip() {
    assertThatThrownBy(() -> read(join(FIRST, SECOND, "7,8\n".getBytes(UTF_8))))
        .hasMessageContaining("not gzip");
  }

  /** The method, a reserved flag, the name, the checksum and the size. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 20, 92, 96})
  void refusesADamagedField(int at) {
    byte[] damaged = firstOfSize(100);
    damaged[at] ^= 0x20;
    assertThatThrownBy(() -> read(join(FIRST, SECOND, damaged))).hasMessageContaining("damaged");
  }
}
