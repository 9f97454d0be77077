package org.copula4j.engine.saved;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.Plugin;
import org.copula4j.engine.model.language.Enclosing;
import org.copula4j.spi.Definition;
import org.copula4j.spi.Term;

/**
 * The names that a saved copula calls. One that was bundled after release 1.0.0 may also be that of
 * a user's plugin with another meaning, so the file says which it means.
 *
 * @param all every name, in alphabetical order
 * @param builtIn those that mean a built-in which {@linkplain Definition#yieldsName yields its
 *     name}
 */
record CalledNames(List<String> all, List<String> builtIn) {
  static CalledNames of(Term<?> term) {
    Map<String, Boolean> yields = new TreeMap<>();
    collect(term, yields);
    return new CalledNames(
        List.copyOf(yields.keySet()),
        List.copyOf(Maps.filterValues(yields, Boolean::booleanValue).keySet()));
  }

  private static void collect(Term<?> term, Map<String, Boolean> yields) {
    Definition called = term.definition();
    if (Objects.equals(yields.put(called.name(), called.yieldsName()), !called.yieldsName())) {
      throw new CopulaException(
          "the model calls both the built-in "
              + called.name()
              + " and a plugin of that name, so its text cannot be saved; rename the plugin");
    }
    Enclosing.installedOperands(term).forEach(operand -> collect(operand, yields));
  }

  List<String> missingFrom(Copulas copulas) {
    Set<String> installed =
        copulas.plugins().stream()
            .filter(CalledNames::namesModel)
            .map(Plugin::name)
            .collect(Collectors.toSet());
    return all.stream().filter(name -> !installed.contains(name)).toList();
  }

  /** Refuses an engine in which one of the names means something else. */
  void requireSameMeaning(String source, Copulas copulas) {
    for (Plugin plugin : copulas.plugins()) {
      String name = plugin.name();
      if (!namesModel(plugin)) {
        continue;
      }
      if (builtIn.contains(name) && !plugin.yieldsName()) {
        throw new CopulaException(
            source
                + " was saved with the built-in "
                + name
                + ", but the plugin of that name in "
                + plugin.source()
                + " is used in its place; open the file without that plugin");
      } else if (plugin.yieldsName() && all.contains(name) && !builtIn.contains(name)) {
        throw new CopulaException(
            source
                + " needs a plugin that is not installed: "
                + name
                + ", which is not the built-in of that name; add its JAR to the plugins directory or the class path");
      }
    }
  }

  private static boolean namesModel(Plugin plugin) {
    return !plugin.kind().equals("sampler") && !plugin.kind().equals("margin");
  }
}
