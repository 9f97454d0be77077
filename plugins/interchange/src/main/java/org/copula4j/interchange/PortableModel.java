package org.copula4j.interchange;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.saved.SavedModel;
import org.jspecify.annotations.Nullable;

/**
 * A model on its way to or from vinecopulib. There the copula says which variables are discrete,
 * and here the margins do, so this class holds that list beside the model. Immutable and
 * thread-safe.
 *
 * <p>The methods throw {@link CopulaException} for bad input.
 */
public final class PortableModel {
  private final SavedModel model;

  /** The discrete variables, unless the margins are to tell. */
  private final @Nullable List<Integer> stated;

  private PortableModel(SavedModel model, @Nullable List<Integer> stated) {
    this.model = model;
    this.stated = stated;
  }

  /** Returns a copula of continuous variables. */
  public static PortableModel of(Copula copula) {
    return of(SavedModel.of(copula));
  }

  /**
   * Returns a model whose variables are discrete where their margins tie two rows with a chance
   * above 1%. So the empirical margin of continuous data counts as continuous.
   */
  public static PortableModel of(SavedModel model) {
    return new PortableModel(model, null);
  }

  private static double chanceOfTie(Margin margin) {
    int levels = 100;
    return IntStream.range(0, levels)
            .mapToDouble(k -> margin.quantile((k + 0.5) / levels))
            .map(x -> margin.cdf(x) - margin.probabilityBelow(x))
            .sum()
        / levels;
  }

  /** Reads a vine or a pair of vinecopulib, or a saved model, whichever the file holds. */
  public static PortableModel read(Path file) {
    List<Integer> discrete = new ArrayList<>();
    SavedModel model =
        SavedModel.read(
            file,
            bytes -> {
              if (!VinecopulibReader.recognises(bytes)) {
                return Optional.empty();
              }
              VinecopulibReader.Content content = VinecopulibReader.read(file.toString(), bytes);
              discrete.addAll(content.discrete());
              return Optional.of(translated(content));
            });
    return discrete.isEmpty() ? of(model) : new PortableModel(model, List.copyOf(discrete));
  }

  /** Reads the text of a vine or a pair of vinecopulib. */
  public static PortableModel fromVinecopulib(String json) {
    VinecopulibReader.Content content =
        VinecopulibReader.read("the text", json.getBytes(StandardCharsets.UTF_8));
    return new PortableModel(
        SavedModel.fromJson(translated(content)), List.copyOf(content.discrete()));
  }

  /**
   * Returns the text of a saved model that means the built-in families, whatever else is installed.
   */
  private static String translated(VinecopulibReader.Content content) {
    List<Link> links = content.vine().trees().stream().flatMap(List::stream).toList();
    String text = content.single() ? Links.pair(links).toString() : content.vine().text();
    Set<String> called = new TreeSet<>();
    Set<String> builtIn = new TreeSet<>();
    for (Link link : links) {
      link.copula().calledNames().forEach(called::add);
      if (link.copula().family().yieldsName()) {
        builtIn.add(link.copula().family().ourName());
      }
    }
    if (text.startsWith("vine(")) {
      called.add("vine");
      builtIn.add("vine");
    }
    return JsonText.of(
        Map.of(
            "format",
            "copula4j-model",
            "version",
            2,
            "copula",
            text,
            "dimension",
            content.vine().order().size(),
            "plugins",
            List.copyOf(called),
            "built_in",
            List.copyOf(builtIn)));
  }

  /** Returns the model. One from vinecopulib has neither names nor margins. */
  public SavedModel model() {
    return model;
  }

  /** Returns the discrete variables, numbered from 0, in rising order. */
  public List<Integer> discrete() {
    if (stated != null) {
      return stated;
    }
    List<Margin> margins = model.margins();
    double sameRow = model.fit().map(fit -> 1.0 / fit.rows()).orElse(0.0);
    return IntStream.range(0, margins.size())
        .filter(j -> chanceOfTie(margins.get(j)) - sameRow > 0.01)
        .boxed()
        .toList();
  }

  /** Returns a copy in which these variables, and no others, are discrete. */
  public PortableModel withDiscrete(Collection<Integer> variables) {
    for (int variable : variables) {
      if (variable < 0 || variable >= model.dimension()) {
        throw new CopulaException(
            "there is no variable "
                + (variable + 1L)
                + ", as the dimension is "
                + model.dimension());
      }
    }
    return new PortableModel(model, variables.stream().distinct().sorted().toList());
  }

  /**
   * Returns the JSON that vinecopulib loads as a {@code Vinecop}, and for two variables also as a
   * {@code Bicop}. A family that it lacks, or a parameter beyond its range, is refused by name.
   */
  public String toVinecopulib(Copulas copulas) {
    return VinecopulibWriter.write(
        model.dimension(), Links.of(copulas, model.copula(copulas)), discrete());
  }
}
