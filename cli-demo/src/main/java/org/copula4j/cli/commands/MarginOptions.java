package org.copula4j.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.saved.SavedModel;
import picocli.CommandLine.Option;

/** The margins of a command's model: from {@code --margin}, or else from a saved model. */
public final class MarginOptions {
  static final String NONE = "none";
  private static final String SAVED = "saved";

  @Option(
      names = "--margin",
      paramLabel = "MARGIN",
      description =
          "normal(mean, sd), lognormal(mu, sigma), student(df, location, scale), gamma(shape, scale),"
              + " pareto(shape, scale), weibull(shape, scale), exponential(rate), uniform(lower,"
              + " upper), poisson(mean), empirical([x1, x2, ...]), or saved for a model file's own."
              + " Give one for each variable, or one for all; none means the unit scale.")
  private List<String> texts = new ArrayList<>();

  /** Returns whether the option says "none", which cannot be mixed with margins. */
  static boolean saysNone(List<String> texts) {
    boolean none = texts.stream().anyMatch(text -> text.strip().equalsIgnoreCase(NONE));
    if (none && texts.size() > 1) {
      throw new CopulaException(
          "--margin none stands alone; for one variable on the unit scale, give 'uniform(0, 1)'");
    }
    return none;
  }

  /** Reads one value of the option, and says which one if it is wrong. */
  static <T> T parse(List<String> texts, int index, Function<String, T> parser) {
    try {
      return parser.apply(texts.get(index));
    } catch (CopulaException e) {
      String which = texts.size() > 1 ? " number " + (index + 1) : "";
      throw new CopulaException("--margin" + which + ": " + e.getMessage(), e);
    }
  }

  /** Returns whether the option was given with anything but "none". */
  public boolean areGiven() {
    return !texts.isEmpty() && !saysNone(texts);
  }

  /** Returns whether the option is absent and the model is a file with margins. */
  boolean comeFromFile(ModelArgument model) {
    return texts.isEmpty() && model.saved().filter(saved -> !saved.margins().isEmpty()).isPresent();
  }

  /** Returns the dimension that the number of margins implies. */
  public int leastDimension() {
    return Math.max(2, texts.size());
  }

  /** Returns the copula with its margins, or nothing if it stays on the unit scale. */
  public Optional<JointDistribution> applyTo(Copula copula, ModelArgument model) {
    List<Margin> saved = model.saved().map(SavedModel::margins).orElse(List.of());
    if (saysNone(texts) || (texts.isEmpty() && saved.isEmpty())) {
      return Optional.empty();
    }
    JointDistribution joint =
        JointDistribution.of(copula, texts.isEmpty() ? saved : margins(saved));
    return Optional.of(model.names().isEmpty() ? joint : joint.withNames(model.names()));
  }

  private List<Margin> margins(List<Margin> saved) {
    List<Margin> margins = new ArrayList<>();
    for (int j = 0; j < texts.size(); j++) {
      if (!texts.get(j).strip().equalsIgnoreCase(SAVED)) {
        margins.add(parse(texts, j, Margins::parse));
      } else if (saved.isEmpty()) {
        throw new CopulaException("--margin saved needs a model file that has margins");
      } else if (texts.size() == 1) {
        return saved;
      } else {
        // With too many margins, the distribution refuses their number.
        margins.add(saved.get(Math.min(j, saved.size() - 1)));
      }
    }
    return margins;
  }
}
