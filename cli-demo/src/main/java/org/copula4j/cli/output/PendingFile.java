package org.copula4j.cli.output;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A temporary file beside its target, renamed on success and removed otherwise, Ctrl-C included.
 */
final class PendingFile {
  private static final int MAX_LINKS = 40;

  private final Path target;
  private final Path temporary;
  private final Thread onExit =
      new Thread("discard-output") {
        @Override
        public void run() {
          delete();
        }
      };
  private @Nullable FileOutputStream stream;
  private boolean discarded;

  private PendingFile(Path target) {
    this.target = target;
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    this.temporary = target.resolveSibling(".copula-" + unique + ".tmp");
  }

  static PendingFile replacing(Path path) throws IOException {
    PendingFile file = new PendingFile(followLinks(path));
    Runtime.getRuntime().addShutdownHook(file.onExit);
    try {
      file.create();
    } catch (IOException e) {
      file.discard();
      throw e;
    }
    return file;
  }

  /** Unlike toRealPath, this also follows a link whose target does not exist yet. */
  private static Path followLinks(Path start) throws IOException {
    Path path = start;
    for (int links = 0; Files.isSymbolicLink(path); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(start.toString(), null, "its symbolic links form a loop");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return path;
  }

  private synchronized void create() throws IOException {
    if (discarded) {
      throw new IOException("the command was interrupted");
    }
    boolean replaces = Files.exists(target);
    if (replaces && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString(), null, "it is read-only");
    }
    if (!replaces && !Files.notExists(target)) {
      Files.size(target); // Throws the reason, such as a name that is too long.
    }
    Files.createFile(temporary);
    stream = new FileOutputStream(temporary.toFile());
    PosixFileAttributeView earlier =
        Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (replaces && earlier != null) {
      Files.setPosixFilePermissions(temporary, earlier.readAttributes().permissions());
    }
  }

  synchronized OutputStream stream() {
    return Objects.requireNonNull(stream);
  }

  void commit() throws IOException {
    FileOutputStream written = (FileOutputStream) stream();
    if (Files.exists(target)) {
      written.getFD().sync(); // The earlier result goes only once the new one is on the disk.
    }
    written.close();
    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
  }

  void discard() {
    delete();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      // The hook is running, and finds nothing left to do.
    }
  }

  private synchronized void delete() {
    discarded = true;
    try {
      if (stream != null && !temporary.toFile().delete()) {
        stream.close(); // Windows does not delete an open file.
      }
      Files.deleteIfExists(temporary);
    } catch (IOException e) {
      // The failure that led here is the one worth reporting.
    }
  }
}
