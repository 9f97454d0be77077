package org.copula4j.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The margins of a command's model: from {@code --margin}, or else from a saved model. */
public final class MarginOptions {
  static final String NONE = "none";
  private static final String SAVED = "saved";

  @Option(
      names = "--margin",
      paramLabel = "MARGIN",
      description =
          "A law such as normal(0, 1), gev(100, 20, 0.1) or zero_inflated(gamma(2, 5), 0.6), or saved for a model file's own; 'copula plugins' lists the families. Give one for each variable, or one for all; none means the unit scale.")
  private List<String> texts = new ArrayList<>();

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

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
    Copulas copulas = ((Subcommand) Objects.requireNonNull(command).userObject()).copulas();
    boolean wanted =
        texts.isEmpty() || texts.stream().anyMatch(text -> text.strip().equalsIgnoreCase(SAVED));
    List<Margin> saved =
        model.saved().filter(file -> wanted).map(file -> file.margins(copulas)).orElse(List.of());
    if (saysNone(texts) || (texts.isEmpty() && saved.isEmpty())) {
      return Optional.empty();
    }
    JointDistribution joint =
        JointDistribution.of(copula, texts.isEmpty() ? saved : margins(saved, copulas));
    return Optional.of(model.names().isEmpty() ? joint : joint.withNames(model.names()));
  }

  private List<Margin> margins(List<Margin> saved, Copulas copulas) {
    List<Margin> margins = new ArrayList<>();
    for (int j = 0; j < texts.size(); j++) {
      if (!texts.get(j).strip().equalsIgnoreCase(SAVED)) {
        margins.add(parse(texts, j, copulas::margin));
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
