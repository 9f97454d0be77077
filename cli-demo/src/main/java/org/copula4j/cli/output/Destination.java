package org.copula4j.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.copula4j.api.CopulaException;
import org.jspecify.annotations.Nullable;

/**
 * Where a command's result goes: standard output, or a file that appears whole or not at all.
 *
 * <pre>{@code
 * try (Destination out = Destination.open(file)) { // before the work, to refuse a bad path early
 *   out.print(result);
 *   out.commit();
 * }
 * }</pre>
 *
 * <p>A failed write throws {@link CopulaException}, or {@link ClosedPipeException} if the reader
 * has gone. One thread at a time may use a destination.
 */
public final class Destination extends OutputStream {
  private static final int FILE_TYPE_BITS = 0xF000;
  private static final int FIFO = 0x1000;
  private static final int SOCKET = 0xC000;

  private final String name;
  private final OutputStream buffered;
  private final @Nullable String device;
  private final @Nullable OutputStream owned;
  private final @Nullable PendingFile pending;

  private Destination(
      String name,
      OutputStream sink,
      boolean owns,
      @Nullable String device,
      @Nullable PendingFile pending) {
    this.name = name;
    this.buffered = new BufferedOutputStream(sink, 1 << 15);
    this.owned = owns ? sink : null;
    this.device = device;
    this.pending = pending;
  }

  /** Standard output, which stays open afterwards. */
  public static Destination standardOutput() {
    // System.out would swallow a closed pipe and a full disk.
    return new Destination(
        "standard output", new FileOutputStream(FileDescriptor.out), false, "/dev/stdout", null);
  }

  /** A stream that stands in for standard output and stays open afterwards. */
  public static Destination of(OutputStream stream) {
    return new Destination("standard output", stream, false, null, null);
  }

  /** Opens the value of {@code -o}; null and {@code -} mean standard output. */
  public static Destination open(@Nullable String file) {
    if (file == null || file.equals("-") || file.equals("/dev/stdout")) {
      return standardOutput();
    }
    try {
      Path path = FileNames.path(file).toAbsolutePath();
      if (file.isEmpty() || file.endsWith("/") || Files.isDirectory(path)) {
        throw new CopulaException(
            "cannot write '" + file + "': it names a directory; give -o the name of a file");
      }
      if (isWrittenInPlace(path)) {
        return new Destination(
            "'" + file + "'", new FileOutputStream(path.toFile(), true), true, file, null);
      }
      PendingFile pending = PendingFile.replacing(path);
      return new Destination("'" + file + "'", pending.stream(), true, null, pending);
    } catch (IOException e) {
      throw new CopulaException(
          "cannot write '" + file + "': " + reason(e) + "; give -o another path", e);
    }
  }

  /** A rename would replace a device, a FIFO or an inherited descriptor instead of feeding it. */
  private static boolean isWrittenInPlace(Path path) {
    return Files.exists(path)
        && (!Files.isRegularFile(path)
            || path.startsWith("/dev/fd")
            || path.startsWith("/dev/stderr")
            || path.startsWith("/proc/self/fd"));
  }

  /** Writes text as UTF-8. */
  public void print(String text) {
    write(text.getBytes(UTF_8));
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value});
  }

  @Override
  public void write(byte[] bytes) {
    write(bytes, 0, bytes.length);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      buffered.write(bytes, offset, length);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void flush() {
    try {
      buffered.flush();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Declares the result complete: flushes it and gives a file its name. */
  public void commit() {
    flush();
    try {
      if (pending != null) {
        pending.commit();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Releases the destination, and discards a file that was not committed. */
  @Override
  public void close() {
    try {
      if (owned != null) {
        owned.close();
      }
    } catch (IOException e) {
      throw failure(e);
    } finally {
      if (pending != null) {
        pending.discard();
      }
    }
  }

  private RuntimeException failure(IOException e) {
    if (pending == null && (isPipe() || reason(e).toLowerCase(Locale.ROOT).contains("pipe"))) {
      return new ClosedPipeException(e);
    }
    String kept = pending == null ? "" : ", and the path is as it was before";
    return new CopulaException(
        "cannot write " + name + ": " + reason(e) + kept + "; make room, or give -o another path",
        e);
  }

  /** The system words its errors in the user's language, so the file's type is the surer sign. */
  private boolean isPipe() {
    try {
      int type =
          device == null
              ? 0
              : (int) Files.getAttribute(Path.of(device), "unix:mode") & FILE_TYPE_BITS;
      return type == FIFO || type == SOCKET;
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
      return false;
    }
  }

  private static String reason(Exception e) {
    if (e instanceof NoSuchFileException) {
      return "its directory does not exist";
    }
    if (e instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return e instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(e.getMessage());
  }
}
