package org.copula4j.engine.saved;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.copula4j.api.CopulaException;

/** Moves the bytes of a model to and from a file. */
final class ModelFiles {
  static final int MAX_BYTES = 64 << 20;

  private ModelFiles() {}

  static CopulaException tooLarge(String source) {
    return new CopulaException(source + " is larger than 64 MB, the limit for a model file");
  }

  /** Returns the bytes, or one more than the limit from a pipe that has too many. */
  static byte[] read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > ModelFiles.MAX_BYTES) {
        throw tooLarge(file.toString());
      }
      return in.readNBytes(ModelFiles.MAX_BYTES + 1);
    } catch (IOException e) {
      throw new CopulaException("cannot read the model file " + file + ": " + reason(e), e);
    }
  }

  static void write(Path file, byte[] bytes) {
    try {
      boolean exists = Files.exists(file);
      if (exists && !Files.isRegularFile(file)) {
        throw new IOException("it is not a regular file");
      } else if (exists && !Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      }
      replace(exists ? file.toRealPath() : file, exists, bytes);
    } catch (IOException e) {
      throw new CopulaException("cannot write the model file " + file + ": " + reason(e), e);
    }
  }

  private static void replace(Path target, boolean exists, byte[] bytes) throws IOException {
    Path pending = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(pending, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(pending, Files.getPosixFilePermissions(target));
        }
        for (ByteBuffer buffer = ByteBuffer.wrap(bytes); buffer.hasRemaining(); ) {
          channel.write(buffer);
        }
        channel.force(true);
      }
      Files.move(pending, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(pending);
    }
  }

  private static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file or directory";
    }
    return e instanceof AccessDeniedException
        ? "permission is denied"
        : String.valueOf(e.getMessage());
  }
}
