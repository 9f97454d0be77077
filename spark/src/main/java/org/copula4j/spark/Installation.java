package org.copula4j.spark;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkEnv;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.Plugin;

/** Where a JVM looks for plugins. Only this description travels; each executor loads its own. */
final class Installation implements Serializable {
  private static final long serialVersionUID = 1;
  private static final Pattern NAME_OR_FORMULA = Pattern.compile("\"[^\"]*+\"|\\b[a-zA-Z_]\\w*+");

  /** Spark keeps no objects from task to task, and new plugin classes would be compiled anew. */
  private static final Cache<UUID, Copulas> LOADED =
      CacheBuilder.newBuilder().maximumSize(8).build();

  private final UUID id = UUID.randomUUID();
  private final List<String> directories;

  Installation(List<String> directories) {
    this.directories = List.copyOf(directories);
  }

  Copulas onDriver() {
    return load(directories);
  }

  /**
   * Returns the executor's engine.
   *
   * @param needs what {@link #needs} gave on the driver
   */
  Copulas onExecutor(Map<String, String> needs) {
    Copulas copulas = LOADED.asMap().computeIfAbsent(id, key -> load(present()));
    if (difference(copulas, needs).isEmpty()) {
      return copulas;
    }
    // A JAR may have been added since.
    Copulas fresh = load(present());
    Optional<String> difference = difference(fresh, needs);
    if (difference.isPresent()) {
      throw new CopulaException(difference.get() + clues(fresh));
    }
    LOADED.put(id, fresh);
    return fresh;
  }

  /**
   * Returns the JAR of each plugin that the models name, and of each sampler: any of those may be
   * chosen for a model, and so decide its rows.
   */
  static Map<String, String> needs(Copulas copulas, String models) {
    Set<String> words =
        NAME_OR_FORMULA
            .matcher(models)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toSet());
    Map<String, String> needs = new TreeMap<>();
    for (Plugin plugin : copulas.plugins()) {
      if (isSampler(plugin) || words.contains(plugin.name())) {
        needs.put(label(plugin), plugin.source());
      }
    }
    return needs;
  }

  static String executor() {
    return "executor " + SparkEnv.get().executorId();
  }

  private static Optional<String> difference(Copulas copulas, Map<String, String> needs) {
    Map<String, String> missing = new TreeMap<>(needs);
    copulas.plugins().forEach(plugin -> missing.remove(label(plugin)));
    if (!missing.isEmpty()) {
      return Optional.of(
          "a plugin is missing on "
              + executor()
              + ": "
              + missing.entrySet().stream()
                  .map(need -> need.getKey() + " of " + need.getValue())
                  .collect(Collectors.joining(", "))
              + "; pass the JAR with --jars, or put it in a plugins directory on every machine");
    }
    return copulas.plugins().stream()
        .filter(plugin -> isSampler(plugin) && !needs.containsKey(label(plugin)))
        .findFirst()
        .map(
            plugin ->
                executor()
                    + " has the "
                    + plugin
                    + ", which could change the rows; install it on the driver too, or remove it");
  }

  private String clues(Copulas copulas) {
    return Stream.concat(
            directories.stream()
                .filter(directory -> !exists(directory))
                .map(directory -> "the directory " + directory + " does not exist there"),
            copulas.problems().stream())
        .map(clue -> " (" + clue + ")")
        .collect(Collectors.joining());
  }

  /** A directory need not exist on an executor that gets its plugins in another way. */
  private List<String> present() {
    return directories.stream().filter(Installation::exists).toList();
  }

  private static boolean exists(String directory) {
    return Files.isDirectory(Path.of(directory));
  }

  private static Copulas load(List<String> directories) {
    Copulas.Loader loader = Copulas.loader();
    directories.forEach(directory -> loader.addDirectory(Path.of(directory)));
    return loader.load();
  }

  private static boolean isSampler(Plugin plugin) {
    return plugin.kind().equals("sampler");
  }

  private static String label(Plugin plugin) {
    // A built-in must not stand in for the plugin that took its name on the driver.
    return (plugin.yieldsName() ? "the built-in " : "the ")
        + plugin.kind()
        + " '"
        + plugin.name()
        + "'";
  }
}
