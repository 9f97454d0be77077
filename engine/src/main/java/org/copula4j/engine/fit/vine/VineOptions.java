package org.copula4j.engine.fit.vine;

import com.google.common.base.Splitter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.model.language.Suggestions;
import org.copula4j.engine.model.transform.vine.VineText;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Term;
import org.jspecify.annotations.Nullable;

/**
 * The named arguments of a vine to select.
 *
 * @param depth the most trees
 * @param families the text that lists them; empty for all that are installed
 * @param given the variables that are to come first
 * @param screens whether a quick fit picks the families that are fitted to an edge
 * @param trials how many other structures are tried after the greedy one; empty for the default
 */
record VineOptions(
    int depth,
    Optional<String> families,
    Penalty penalty,
    Shape shape,
    Set<Integer> given,
    boolean screens,
    OptionalInt trials) {
  private static final List<String> NAMES =
      List.of("depth", "families", "criterion", "shape", "given", "screen", "trials");
  private static final int MOST_TRIALS = 10_000;
  private static final List<String> OF_STRUCTURE = List.of("depth", "shape", "given", "trials");

  /** Any trees, stars or a path. */
  enum Shape {
    R,
    C,
    D
  }

  private enum Switch {
    ON,
    OFF
  }

  /** What a pair's parameters cost, in log-likelihood. */
  enum Penalty {
    AIC,
    BIC,
    MBICV;

    /**
     * The prior chance that a pair of the first tree is dependent; it is a factor for each tree.
     */
    private static final double PRIOR = 0.9;

    /** Returns the cost of a dependent pair over an independent one. */
    double of(double parameters, int tree, double rows) {
      if (this == AIC) {
        return parameters;
      }
      double prior = StrictMath.pow(PRIOR, tree + 1);
      return parameters * StrictMath.log(rows) / 2
          - (this == BIC ? 0 : StrictMath.log(prior / (1 - prior)));
    }
  }

  static VineOptions of(Term<?> vine, List<String> columns) {
    Map<String, Argument> options = VineText.options(vine);
    for (String name : options.keySet()) {
      if (!NAMES.contains(name)) {
        throw new CopulaException(
            "vine has no option '" + name + "'; it has " + String.join(", ", NAMES));
      }
      if (OF_STRUCTURE.contains(name) && !VineText.isUnknown(vine)) {
        throw new CopulaException(
            "the option " + name + " is for vine(?), but this vine's trees are given");
      }
    }
    return new VineOptions(
        Math.min(columns.size() - 1, count(options, "depth", 1).orElse(Integer.MAX_VALUE)),
        text(options, "families"),
        choice(options, "criterion", Penalty.values()),
        choice(options, "shape", Shape.values()),
        given(options.get("given"), columns),
        choice(options, "screen", Switch.values()) == Switch.ON,
        trials(options));
  }

  private static OptionalInt trials(Map<String, Argument> options) {
    OptionalInt trials = count(options, "trials", 0);
    if (trials.orElse(0) > MOST_TRIALS) {
      throw new CopulaException(
          "trials of vine is limited to " + MOST_TRIALS + ", as each grows a whole vine");
    }
    return trials;
  }

  private static OptionalInt count(Map<String, Argument> options, String name, int least) {
    Argument given = options.get(name);
    if (given == null) {
      return OptionalInt.empty();
    }
    if (given instanceof Argument.Scalar number
        && number.value() % 1 == 0
        && number.value() >= least) {
      return OptionalInt.of((int) number.value());
    }
    throw new CopulaException(
        name
            + " of vine must be a whole number from "
            + least
            + " on, but is "
            + Model.abbreviate(given));
  }

  private static Optional<String> text(Map<String, Argument> options, String name) {
    Argument given = options.get(name);
    if (given != null && !(given instanceof Argument.Text)) {
      throw new CopulaException(
          name + " of vine must be text in quotes, but is " + Model.abbreviate(given));
    }
    return Optional.ofNullable((Argument.Text) given).map(Argument.Text::value);
  }

  /** The first choice is the default. */
  private static <T extends Enum<T>> T choice(
      Map<String, Argument> options, String name, T[] choices) {
    String word = text(options, name).orElse(choices[0].name());
    return Arrays.stream(choices)
        .filter(choice -> choice.name().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new CopulaException(
                    name
                        + " of vine must be one of "
                        + Arrays.toString(choices).toLowerCase(Locale.ROOT)
                        + ", but is "
                        + Model.abbreviate(word)));
  }

  private static Set<Integer> given(@Nullable Argument listed, List<String> columns) {
    Set<Integer> variables = new TreeSet<>();
    if (listed instanceof Argument.Text names) {
      for (String name : Splitter.on(',').trimResults().split(names.value())) {
        if (!columns.contains(name)) {
          throw new CopulaException(
              "given of vine names '"
                  + name
                  + "', which is no column"
                  + Suggestions.hint(name, columns));
        }
        variables.add(columns.indexOf(name));
      }
    } else if (listed != null) {
      for (Argument item :
          listed instanceof Argument.Sequence list ? list.items() : List.of(listed)) {
        if (!(item instanceof Argument.Scalar number) || number.value() % 1 != 0) {
          throw new CopulaException(
              "given of vine must list variables, as [1, 3] or \"DAX, CAC\", but is "
                  + Model.abbreviate(listed));
        }
        Variables.require((int) number.value() - 1, columns.size());
        variables.add((int) number.value() - 1);
      }
    }
    return variables;
  }
}
