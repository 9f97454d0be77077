package org.copula4j.cli.commands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.output.JsonObject;
import org.copula4j.cli.output.TextTable;
import org.copula4j.engine.Plugin;
import org.copula4j.spi.Parameter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "plugins",
    description =
        "List the installed families, transformations, maps, shapes, samplers and margins.",
    footer = "%nExample:%n  copula plugins --plugins my-jars")
public final class PluginsCommand extends Subcommand {
  private static final List<String> KINDS =
      List.of("family", "transformation", "map", "shape", "sampler", "margin");

  @Option(names = "--json", description = "Print JSON: plugins, problems and notes.")
  private boolean json;

  @Override
  protected int execute(Destination out) {
    List<Plugin> plugins = new ArrayList<>(copulas().plugins());
    plugins.sort(Comparator.comparingInt(plugin -> KINDS.indexOf(plugin.kind())));
    if (json) {
      new JsonObject()
          .put("plugins", plugins.stream().map(PluginsCommand::toJson).toList())
          .put("problems", copulas().problems())
          .put("notes", copulas().notes())
          .writeTo(out);
      return 0;
    }
    out.print(
        plugins.stream()
            .map(Plugin::kind)
            .distinct()
            .map(kind -> section(kind, plugins))
            .collect(Collectors.joining("\n")));
    return 0;
  }

  private static String section(String kind, List<Plugin> plugins) {
    StringBuilder text = new StringBuilder(kind.toUpperCase(Locale.ROOT) + "\n");
    for (Plugin plugin : plugins) {
      if (plugin.kind().equals(kind)) {
        String parameters =
            plugin.parameters().stream().map(Parameter::toString).collect(Collectors.joining(", "));
        String usage = plugin.name() + (parameters.isEmpty() ? "" : "(" + parameters + ")");
        text.append(TextTable.paragraph(usage + ", from " + plugin.source()));
        text.append(TextTable.of("", "").row("  ", plugin.description()).wrapped());
      }
    }
    return text.toString();
  }

  private static JsonObject toJson(Plugin plugin) {
    return new JsonObject()
        .put("kind", plugin.kind())
        .put("name", plugin.name())
        .put("parameters", plugin.parameters().stream().map(Parameter::name).toList())
        .put("description", plugin.description())
        .put("source", plugin.source());
  }
}
