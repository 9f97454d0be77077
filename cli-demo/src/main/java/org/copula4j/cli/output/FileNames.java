package org.copula4j.cli.output;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.copula4j.api.CopulaException;

/**
 * Turns arguments into paths. The JVM loses those bytes of a name that its locale cannot decode.
 */
public final class FileNames {
  private static final char LOST = 0xFFFD;

  private FileNames() {}

  /** Refuses a name that would lead to another file than the one meant. */
  public static Path path(String name) {
    File file = new File(name);
    if (name.indexOf(LOST) >= 0 && !file.exists()) {
      throw outsideLocale("the name '" + name.replace(LOST, '?') + "'");
    }
    if (!file.isAbsolute() && !new File("").getAbsoluteFile().exists()) {
      throw outsideLocale("the working directory is gone, or its name");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new CopulaException(
          "'" + name + "' is not a path here: " + e.getReason() + "; give another name", e);
    }
  }

  private static CopulaException outsideLocale(String subject) {
    return new CopulaException(
        subject
            + " is not in the locale's encoding, "
            + System.getProperty("native.encoding")
            + "; set a locale that fits, such as LC_ALL=C.UTF-8, or use a name in ASCII");
  }
}
