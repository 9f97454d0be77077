package org.copula4j.tables;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.File;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.copula4j.api.CopulaException;
import org.jspecify.annotations.Nullable;

/** An open file or standard input. Its content, not its name, says what kind of file it is. */
final class Input implements Closeable {
  private static final int HEAD = 1 << 16;

  private final String source;
  private final @Nullable File regularFile;
  private final InputStream stream;
  private @Nullable GzipMembers inflated;
  private long bytesRead;

  private Input(String source, @Nullable File regularFile, InputStream bytes, boolean owned) {
    this.source = source;
    this.regularFile = regularFile;
    this.stream =
        new FilterInputStream(bytes) {
          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            bytesRead += Math.max(count, 0);
            return count;
          }

          /** The channel of a pipe fails when it is asked. */
          @Override
          public int available() {
            return 0;
          }

          @Override
          public void close() throws IOException {
            if (owned) {
              in.close();
            }
          }
        };
  }

  static Input of(InputStream bytes, String source) {
    return new Input(source, null, bytes, false);
  }

  static Input of(Path file) {
    String name = file.toString();
    try {
      if (Files.isDirectory(file)) {
        throw unreadable(name, "it is a directory; give the path of a CSV or .xlsx file");
      }
      boolean regular =
          Files.isRegularFile(file) && file.getFileSystem().equals(FileSystems.getDefault());
      return new Input(name, regular ? file.toFile() : null, Files.newInputStream(file), true);
    } catch (NoSuchFileException e) {
      throw unreadable(name, "there is no such file; give the path of a CSV or .xlsx file");
    } catch (AccessDeniedException e) {
      throw unreadable(name, "permission is denied; check who may read it");
    } catch (IOException e) {
      throw unreadable(name, e.getMessage() + "; check the path");
    }
  }

  private static CopulaException unreadable(String name, String fault) {
    return new CopulaException("cannot read '" + name + "': " + fault);
  }

  CopulaException failed(IOException e) {
    return new CopulaException(
        "cannot read "
            + source
            + ": "
            + e.getMessage()
            + "; check that the file is readable and complete",
        e);
  }

  String source() {
    return source;
  }

  RowSource rows(Settings options, Cells cells, TableLimits budget, List<String> notes)
      throws IOException {
    InputStream rest = stream;
    byte[] head = rest.readNBytes(HEAD);
    if (Encodings.startsWith(head, 0x1F, 0x8B)) {
      inflated = new GzipMembers(join(head, rest));
      rest = inflated;
      head = rest.readNBytes(HEAD);
    }
    if (Encodings.startsWith(head, 'P', 'K', 3, 4)) {
      Sheets sheets = new Sheets(source, options, cells, budget, notes);
      return regularFile != null && inflated == null
          ? sheets.open(regularFile)
          : sheets.open(join(head, rest));
    }
    if (Encodings.startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new CopulaException(
          source
              + " is an old .xls workbook or has a password; save it as .xlsx without a password, or as CSV");
    }
    if (options.sheet != null) {
      throw new CopulaException(
          source + " is not an .xlsx workbook, so it has no sheets; leave out --sheet");
    }
    InputStreamReader text =
        new InputStreamReader(join(head, rest), Encodings.of(head, options.encoding, notes));
    return TextRows.open(source, text, options, cells, notes);
  }

  /** A terminal would wait for more if it were read again after its end. */
  private static InputStream join(byte[] head, InputStream rest) {
    InputStream first = new ByteArrayInputStream(head);
    return head.length < HEAD ? first : new SequenceInputStream(first, rest);
  }

  /** The share of the file read so far; 0 if that is not known. */
  double shareRead() {
    return regularFile == null || bytesRead <= HEAD ? 0 : (double) bytesRead / regularFile.length();
  }

  @Override
  public void close() throws IOException {
    if (inflated != null) {
      inflated.close();
    }
    stream.close();
  }
}
