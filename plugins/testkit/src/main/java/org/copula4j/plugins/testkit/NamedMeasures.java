package org.copula4j.plugins.testkit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.copula4j.api.Measure;

/**
 * The measures that a plugin's code mentions. A later release's measure cannot be passed to it
 * today, but one that it answers without ever naming it shows a catch-all case.
 */
final class NamedMeasures {
  /** A text in the constant pool, after its tag and its length, that could name a class. */
  private static final Pattern CLASS_NAME = Pattern.compile("(?s)(?<=\\x01\\x00.)[\\w$/]++");

  private static final Pattern FOREIGN =
      Pattern.compile("(java|org/(junit|assertj|apache|copula4j/(api|spi|engine)))/.*");

  private NamedMeasures() {}

  /** Reads the class files of some classes, and of all that they refer to. */
  static Set<Measure> in(List<Class<?>> roots) {
    Set<Measure> named = EnumSet.noneOf(Measure.class);
    for (Class<?> root : roots) {
      Set<String> seen = new HashSet<>();
      Deque<String> pending = new ArrayDeque<>(List.of(root.getName().replace('.', '/')));
      while (!pending.isEmpty()) {
        String name = pending.pop();
        if (seen.add(name) && !FOREIGN.matcher(name).matches()) {
          String code = classFile(root.getClassLoader(), name);
          CLASS_NAME.matcher(code).results().forEach(match -> pending.add(match.group()));
          for (Measure measure : Measure.values()) {
            // In a class file a name follows its length.
            if (code.contains((char) measure.name().length() + measure.name())) {
              named.add(measure);
            }
          }
        }
      }
    }
    return named;
  }

  private static String classFile(ClassLoader loader, String name) {
    try (InputStream in = loader.getResourceAsStream(name + ".class")) {
      return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
