package org.copula4j.engine.saved;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.law.EmpiricalMargin;
import org.copula4j.engine.margin.law.Families;
import org.copula4j.engine.margin.law.NamedMargin;
import org.copula4j.engine.margin.law.PluginMargin;
import org.copula4j.spi.MarginLaw;

/**
 * The names that saved margins call. A file lists those that mean a plugin; all others are built
 * in.
 */
final class MarginNames {
  private static final Pattern NAME = Pattern.compile("\\b\\w++(?!\\s*=)");

  private MarginNames() {}

  /** Returns the plugins among a file's margins, in alphabetical order. */
  static List<String> plugins(List<Margin> margins) {
    return layers(margins).flatMap(layer -> pluginOf(layer).stream()).distinct().sorted().toList();
  }

  /** Returns whether release 1.0.0 knows all the margins. */
  static boolean areOfFirstRelease(List<Margin> margins) {
    return layers(margins)
        .allMatch(
            layer ->
                layer instanceof EmpiricalMargin
                    || Families.isOfFirstRelease(NamedMargin.nameOf(layer)));
  }

  /** Refuses margins whose text would not read back as they are. */
  static void requireReadable(List<Margin> margins) {
    List<String> plugins = plugins(margins);
    layers(margins)
        .filter(layer -> pluginOf(layer).isEmpty())
        .forEach(
            layer -> {
              if (!(layer instanceof NamedMargin)) {
                throw new CopulaException(
                    "a "
                        + layer.getClass().getName()
                        + " cannot be saved, as only built-in margins and those of a MarginFamily can be read back; save the copula alone");
              } else if (!plugins.isEmpty() && plugins.contains(NamedMargin.nameOf(layer))) {
                throw new CopulaException(
                    "the margins call both the built-in "
                        + NamedMargin.nameOf(layer)
                        + " and a plugin of that name, so their text cannot be saved; rename the plugin");
              }
            });
  }

  /** Returns the plugin that a text calls, if any. No name follows the first list. */
  static Optional<String> calledIn(String text, List<String> plugins) {
    return plugins.isEmpty()
        ? Optional.empty()
        : NAME.matcher(text.split("\\[", 2)[0].toLowerCase(Locale.ROOT))
            .results()
            .map(MatchResult::group)
            .filter(plugins::contains)
            .findFirst();
  }

  private static Stream<MarginLaw> layers(List<Margin> margins) {
    return margins.stream()
        .map(ModelDocument::stated)
        .flatMap(margin -> NamedMargin.layers(margin).stream());
  }

  private static Optional<String> pluginOf(MarginLaw layer) {
    return layer instanceof PluginMargin plugin
        ? Optional.of(plugin.name())
        : layer instanceof PendingMargin pending ? Optional.of(pending.plugin()) : Optional.empty();
  }
}
