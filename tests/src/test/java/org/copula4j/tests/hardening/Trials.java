package org.copula4j.tests.hardening;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.describe.Concordance;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.spi.Term;
import org.copula4j.tests.support.Shell;

/** Random uses of the product. Each must end in a sound result or in a clear refusal. */
final class Trials {
  private static final double SLACK = 1e-9;

  /** One use; it throws if the outcome is neither. */
  record Trial(String input, Runnable use) {}

  private final Copulas copulas;
  private final Grammar grammar;

  Trials(Copulas copulas, long seed) {
    this.copulas = copulas;
    this.grammar = new Grammar(seed);
  }

  Trial syntax() {
    String text = grammar.mutate(grammar.below(3) == 0 ? grammar.typed() : grammar.expand("C", 3));
    return new Trial(
        text,
        () ->
            attempt(
                "term",
                () -> {
                  Term<?> term = copulas.term(text);
                  assertThat(copulas.term(term.toString())).isEqualTo(term);
                }));
  }

  Trial model() {
    return using(grammar.expand("C", 1 + grammar.below(2)));
  }

  Trial model(String pattern) {
    return using(grammar.expand(pattern, 0));
  }

  /** A plain difference at the centre of the cube must be found. */
  Trial comparison() {
    String first = grammar.expand("C", 1);
    String second = grammar.expand("L", 0);
    return new Trial(
        first + " against " + second,
        () ->
            attempt(
                "compare",
                () -> {
                  Copula one = copulas.parse(first);
                  Copula other = copulas.parse(second, one.dimension());
                  Concordance found = Concordance.of(one, other);
                  double[] centre = new double[one.dimension()];
                  Arrays.fill(centre, 0.5);
                  double gap = one.cdf(centre) - other.cdf(centre);
                  assertThat(gap < 1e-3 || found.whereAbove().isPresent()).as("%s", found).isTrue();
                  assertThat(gap > -1e-3 || found.whereBelow().isPresent())
                      .as("%s", found)
                      .isTrue();
                }));
  }

  Trial formula() {
    String text = grammar.typed();
    return using(grammar.below(4) == 0 ? grammar.mutate(text) : text);
  }

  Trial using(String text) {
    int wanted = grammar.below(4) == 0 ? 3 : 2;
    long seed = grammar.below(1_000_000);
    return new Trial(
        text + " in " + wanted,
        () ->
            attempt(
                "build",
                () ->
                    exercise(
                        copulas.parse(text, copulas.dimensionOf(text).orElse(wanted)),
                        new Grammar(seed))));
  }

  private void exercise(Copula copula, Grammar points) {
    assertThat(copulas.term(copula.toString())).isEqualTo(copulas.termOf(copula));
    for (int i = 0; i < 3; i++) {
      double[] u = points.point(copula.dimension());
      String at = " at " + Arrays.toString(u);
      double upper = Arrays.stream(u).min().orElseThrow();
      double lower = Math.max(0, Arrays.stream(u).sum() - u.length + 1 - SLACK);
      attempt("cdf" + at, () -> assertThat(copula.cdf(u)).isBetween(lower, upper));
      attempt("survival" + at, () -> requireUnit(copula.survival(u)));
      attempt("density" + at, () -> assertThat(copula.logDensity(u)).isNotNaN());
      attempt("conditionals" + at, () -> requireUnit(copula.rosenblatt(u)));
      attempt("quantiles" + at, () -> requireUnit(copula.inverseRosenblatt(u)));
    }
    double[] inner = new double[copula.dimension()];
    Arrays.fill(inner, 0.9);
    attempt(
        "cdf near 1",
        () -> assertThat(copula.cdf(inner)).isBetween(1 - 0.1 * inner.length - SLACK, 0.9));
    attempt("sample", () -> sample(copula));
    List<Measure> measures = List.of(Measure.values());
    Measure measure = measures.get(points.below(measures.size()));
    attempt(measure.name(), () -> assertThat(copula.measure(measure, 0, 1)).isBetween(-1.0, 1.0));
  }

  private static void sample(Copula copula) {
    Sample sample = copula.simulation(1).take(64, Execution.sequential());
    for (int j = 0; j < sample.dimension(); j++) {
      double[] column = sample.column(j);
      Arrays.sort(column);
      assertThat(column[0]).isGreaterThan(0);
      assertThat(column[63]).isLessThan(1);
      // The quartiles of 64 uniform draws have a standard deviation of 0.054.
      assertThat(column[16]).isBetween(0.05, 0.55);
      assertThat(column[47]).isBetween(0.45, 0.95);
    }
  }

  Trial fit() {
    String source = grammar.expand("B", 0);
    String text = grammar.expand("C", 1).replaceFirst("(?<=\\()-?\\d[\\d.e-]*", "?");
    int rows = Integer.parseInt(grammar.pick("3|5|30"));
    return new Trial(
        text + " to " + rows + " rows of " + source,
        () ->
            attempt(
                "fit",
                () -> {
                  Sample sample = copulas.parse(source).sample(rows, 1);
                  Fit fit = copulas.fit(text, PseudoObservations.of(sample));
                  assertThat(copulas.parse(fit.copula().toString())).isEqualTo(fit.copula());
                }));
  }

  Trial margin() {
    String sound = grammar.expand("D", 0);
    String text = grammar.below(3) == 0 ? grammar.mutate(sound) : sound;
    double p = grammar.point(1)[0];
    return margin(text, Double.parseDouble(grammar.expand("N", 0)), p);
  }

  static Trial margin(String text, double x, double p) {
    return new Trial(
        text,
        () ->
            attempt(
                "margin",
                () -> {
                  Margin margin = Margins.parse(text);
                  assertThat(Margins.parse(margin.toString())).isEqualTo(margin);
                  attempt("cdf at " + x, () -> requireUnit(margin.cdf(x), margin.survival(x)));
                  attempt("density at " + x, () -> assertThat(margin.logDensity(x)).isNotNaN());
                  attempt("quantile at " + p, () -> assertThat(margin.quantile(p)).isNotNaN());
                  attempt("upper at " + p, () -> assertThat(margin.upperQuantile(p)).isNotNaN());
                }));
  }

  Trial modelFile(String sound) {
    String json = grammar.mutate(sound);
    return new Trial(
        json,
        () ->
            attempt(
                "file",
                () -> {
                  SavedModel saved = SavedModel.fromJson(json);
                  assertThat(SavedModel.fromJson(saved.toJson())).isEqualTo(saved);
                  assertThat(saved.copula(copulas).dimension()).isEqualTo(saved.dimension());
                }));
  }

  Trial commandLine(Path table) {
    String line =
        grammar.pick(
            "sample ~ -n 5|eval ~ --at U,U|describe ~ --what tau|check ~|compare ~ ~|stats @"
                + "|fit @ --model frank(?)|rosenblatt ~ @|risk ~ --margin D -n 2000"
                + "|gof @ --model clayton(?) --replicates 5|sample ~ -n 5 --margin D"
                + "|study ~ --null frank(?) --test chi2 --grid 3x3 -n 40 --replicates 3");
    List<String> words = new ArrayList<>();
    for (String word : line.split(" ", -1)) {
      words.add(word.equals("@") ? table.toString() : grammar.expand(word.replace('~', 'B'), 0));
    }
    for (int left = grammar.below(3); left > 0; left--) {
      words.add(grammar.pick(optionsOf(words.get(0))));
      words.add(
          grammar.expand(
              grammar.pick("0|1|2|3|-1|U|U,U|1=U|N,N|1e999|NaN||,|=|x|0x0|3x2|a|a,a|itau|radial|D"),
              0));
    }
    if (grammar.below(4) == 0) {
      int i = grammar.below(words.size());
      words.set(i, grammar.mutate(words.get(i)));
    }
    return command(words);
  }

  static Trial command(List<String> words) {
    return new Trial(
        String.join(" ", words),
        () -> {
          Shell outcome = Shell.of(words.toArray(String[]::new));
          assertThat(outcome.status()).as(outcome.err()).isBetween(0, 2);
          requireClear(outcome.err());
          assertThat(outcome.out()).doesNotContain("NaN");
        });
  }

  private static String optionsOf(String command) {
    String tables = "--columns|--returns|--skip|--delimiter|--na|--encoding|--sheet|--decimal";
    return "--seed|--threads|"
        + switch (command) {
          case "sample" -> "--given|--given|--method|--margin|--dim|--format";
          case "eval" -> "--at|--what|--dim|--margin";
          case "describe" -> "--kendall|--for|--margin|--dim";
          case "risk" -> "--level|--level|--weights|--weights|--dim";
          case "study" -> "--vary|--bootstrap|--dim|--method";
          case "gof" -> "--grid|--test|--method|" + tables;
          case "fit" -> "--grid|--method|--margin|--model|" + tables;
          case "stats" -> "--tail-rows|" + tables;
          case "rosenblatt" -> tables;
          default -> "--dim";
        };
  }

  private static void requireUnit(double... values) {
    for (double value : values) {
      assertThat(value).isBetween(0.0, 1.0);
    }
  }

  private static void requireClear(String message) {
    assertThat(message).doesNotContain("the code behind", "Exception", "\tat ");
  }

  static void attempt(String step, Runnable use) {
    try {
      try {
        use.run();
      } catch (CopulaException refusal) {
        if (refusal.getMessage().contains("the code behind")) {
          throw refusal;
        }
        requireClear(refusal.getMessage());
      }
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError(step + ": " + e.getMessage(), e);
    }
  }
}
