package org.copula4j.tests.hardening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.copula4j.tests.hardening.Trials.attempt;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.MarginFit;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.engine.stress.Stress;
import org.copula4j.interchange.PortableModel;
import org.copula4j.tests.hardening.Trials.Trial;

/** As {@link Trials}, for vines, other programs' files, matrices, conditions and weights. */
final class InputTrials {
  private static final String OPTIONS =
      "depth=I|trials=I|criterion=\"bic\"|criterion=\"mbicv\"|criterion=I|shape=\"c\"|shape=\"d\"|given=[I, I]"
          + "|given=I|given=\"b, a\"|given=\"\"|given=[]|screen=\"off\"|dim=I|tau=W";
  private static final String FAMILIES =
      "frank|frank|frank|clayton, gumbel|clayton, gumbel|gaussian|gaussian|joe, amh|independence|comonotone|frank(2)|frank(?), frank|,|mix|fgm|vine(?)|joe(tau=?)";

  private final Copulas copulas;
  private final Grammar grammar;

  InputTrials(Copulas copulas, long seed) {
    this.copulas = copulas;
    this.grammar = new Grammar(seed);
  }

  /** Any pairs of variables in any trees: what is accepted must be a vine that reads back. */
  Trial vineStructure() {
    StringJoiner trees = new StringJoiner(", ", "vine(", ")");
    for (int left = 1 + grammar.below(3); left > 0; left--) {
      StringJoiner pairs = new StringJoiner(", ", "tree(", ")");
      for (int count = grammar.below(left + 2); count > 0; count--) {
        pairs.add(
            "pair("
                + (1 + grammar.below(6))
                + ", "
                + (1 + grammar.below(6))
                + grammar.pick(", frank(3))|, frank(3))|)"));
      }
      trees.add(pairs.toString());
    }
    String text = grammar.below(3) == 0 ? grammar.mutate(trees.toString()) : trees.toString();
    return trial(
        text,
        () -> {
          Copula vine = copulas.parse(text);
          assertThat(copulas.parse(vine.toString())).isEqualTo(vine);
          double[] u = vine.sample(1, 1).row(0);
          assertThat(vine.inverseRosenblatt(vine.rosenblatt(u))).containsExactly(u, within(1e-6));
        });
  }

  Trial vineSelection() {
    StringBuilder text =
        new StringBuilder(
            grammar.pick(
                "vine(?|vine(?|vine(?|vine(tree(pair(1, 2, ?), pair(2, 3, frank(?))), tree(pair(1, 3, ?))"));
    text.append(", families=\"").append(grammar.pick(FAMILIES)).append('"');
    for (int left = grammar.below(4) / 2 + grammar.below(2); left > 0; left--) {
      text.append(", ").append(grammar.expand(grammar.pick(OPTIONS), 0));
    }
    String model = grammar.below(5) == 0 ? grammar.mutate(text + ")") : text + ")";
    String source = grammar.pick("independence|clayton(2)|gumbel(8)|frank(4)");
    String margin = grammar.pick("normal(0, 1)|normal(0, 1)|normal(0, 1)|poisson(2)");
    int rows = Integer.parseInt(grammar.pick("5|12|30|30"));
    return trial(
        model + " to " + rows + " rows of " + source + " and " + margin,
        () -> {
          Sample sample =
              JointDistribution.of(copulas.parse(source, 3), Margins.parse(margin)).sample(rows, 1);
          Fit fit = copulas.fit(model, PseudoObservations.of(sample, List.of("a", "b", "c")));
          assertThat(copulas.parse(fit.copula().toString())).isEqualTo(fit.copula());
          assertThat(fit.aic()).isNotNaN();
          fit.parameters().forEach(each -> assertThat(each.standardError().orElse(0)).isNotNaN());
        });
  }

  /** What is read, and can be written again, must keep its density. */
  Trial vinecopulibFile(String sound) {
    String json = JsonDamage.of(sound, grammar);
    return trial(
        json,
        () -> {
          PortableModel read = PortableModel.fromVinecopulib(json);
          Copula copula = read.model().copula(copulas);
          double[] u =
              IntStream.range(0, copula.dimension()).mapToDouble(j -> 0.3 + 0.05 * j).toArray();
          double density = copula.logDensity(u);
          assertThat(density).isNotNaN();
          Copula again =
              PortableModel.fromVinecopulib(read.toVinecopulib(copulas)).model().copula(copulas);
          assertThat(again.logDensity(u)).isCloseTo(density, within(1e-6));
        });
  }

  Trial jointModelFile(String sound) {
    String json = JsonDamage.of(sound, grammar);
    return trial(
        json,
        () -> {
          SavedModel saved = SavedModel.fromJson(json);
          assertThat(SavedModel.fromJson(saved.toJson())).isEqualTo(saved);
          attempt("estimator", () -> assertThat(saved.estimator(copulas)).isNotNull());
          assertThat(DoubleStream.of(saved.distribution(copulas).sample(1, 1).row(0)))
              .noneMatch(x -> x.isNaN());
        });
  }

  Trial marginFit() {
    String family =
        grammar.pick(
            "auto|normal|lognormal|student|gamma|pareto|weibull|gev|gpd|lomax|pearson3|log_pearson3|beta|poisson|negative_binomial|binomial(7, ?)|discrete|smoothed|gpd_tails|gpd_tails(share=W)|empirical(points=I)|gev(?, ?, R)|normal(N, ?)|D");
    String text =
        grammar.expand(
            grammar
                .pick("~|~|~|lmoments(~)|zero_inflated(~, ?)|rounded(~, P)")
                .replace("~", family),
            0);
    double[] values = new double[Integer.parseInt(grammar.pick("1|2|5|40"))];
    double unit = Double.parseDouble(grammar.expand(grammar.pick("1|1|1|N"), 0));
    int distinct = Integer.parseInt(grammar.pick("2|8|100000"));
    Arrays.setAll(values, i -> unit * grammar.below(distinct));
    return marginFit(text, values);
  }

  Trial marginFit(String text, double... values) {
    return trial(
        text + " to " + Arrays.toString(values),
        () -> {
          MarginFit fit = copulas.marginEstimator(text).fit(values);
          assertThat(Margins.parse(fit.margin().toString())).isEqualTo(fit.margin());
          assertThat(
                  new double[] {
                    fit.aic().orElse(0), fit.pValue().orElse(0), fit.margin().quantile(0.5)
                  })
              .doesNotContain(Double.NaN);
          assertThat(fit.warnings()).noneMatch(warning -> warning.contains("NaN"));
        });
  }

  /** The rows must meet each condition on a value. */
  Trial conditions() {
    String model =
        grammar.pick(
            "clayton(2, dim=3)|gaussian(0.6, dim=3)|comonotone(dim=3)|vine(tree(pair(1, 2, gumbel(2)), pair(2, 3, frank(-4))))");
    String margin =
        grammar.pick(
            "normal(0, 1)|poisson(2)|uniform(0, 1)|zero_inflated(gamma(2, 1), 0.5)|empirical([0, 1, 1, 7])");
    List<String> texts = new ArrayList<>();
    for (int left = grammar.below(3); left >= 0; left--) {
      String text =
          grammar.pick("1|2|3")
              + grammar.pick("=|<=|>=|<|>")
              + grammar.expand(grammar.pick("N|U|2|-1|U%|99%|100%"), 0);
      texts.add(grammar.below(6) == 0 ? grammar.mutate(text) : text);
    }
    return trial(
        model + " of " + margin + " given " + texts,
        () -> {
          Stress stress =
              Stress.of(JointDistribution.of(copulas.parse(model), Margins.parse(margin)))
                  .given(texts);
          stress.probability().ifPresent(chance -> assertThat(chance.value()).isBetween(0.0, 1.0));
          Sample rows = stress.simulation(1).take(8, Execution.sequential());
          IntStream.range(0, 3).forEach(j -> assertThat(rows.column(j)).doesNotContain(Double.NaN));
          texts.forEach(text -> requireMet(text, rows));
        });
  }

  private static void requireMet(String condition, Sample rows) {
    Matcher parts = Pattern.compile("([123])([<>]?)(=?)(-?\\d[\\d.e-]*)").matcher(condition);
    if (parts.matches() && !(parts.group(2) + parts.group(3)).isEmpty()) {
      double bound = Double.parseDouble(parts.group(4));
      assertThat(DoubleStream.of(rows.column(Integer.parseInt(parts.group(1)) - 1)))
          .as(condition)
          .allMatch(
              x ->
                  x == bound
                      ? !parts.group(3).isEmpty()
                      : parts.group(2).equals(x < bound ? "<" : ">"));
    }
  }

  Trial weights() {
    StringJoiner weights = new StringJoiner(",", "--weights=", "");
    for (int left = grammar.below(3); left >= 0; left--) {
      weights.add(grammar.expand(grammar.pick("N|N|R|x1=N|2=R|I=1|x1=|1/3|50%"), 0));
    }
    String option = grammar.below(4) == 0 ? grammar.mutate(weights.toString()) : weights.toString();
    String margin = grammar.pick("normal(0, 1)|pareto(1, 1)|poisson(2)");
    return Trials.command(
        List.of(
            "risk",
            "frank(3)",
            "--margin",
            margin,
            "-n",
            "500",
            "--seed",
            "1",
            option,
            grammar.pick("--json|--level=0.9|--given=1>=50%")));
  }

  Trial matrixFile(Path file) {
    String[] r =
        IntStream.range(0, 3)
            .mapToObj(i -> grammar.expand(grammar.pick("R|R|R|R|R|N"), 0))
            .toArray(String[]::new);
    String sound =
        grammar
            .pick(
                ",a,b,c\na,1,X,Y\nb,X,1,Z\nc,Y,Z,1\n|1,X,Y\nX,1,Z\nY,Z,1\n|a;b;c\n1;;\nX;1;\nY;Z;1|a 1\nb X 1\nc Y Z 1\n")
            .replace("X", r[0])
            .replace("Y", r[1])
            .replace("Z", r[2]);
    String table = grammar.below(2) == 0 ? grammar.mutate(sound) : sound;
    Trial command =
        Trials.command(
            List.of(
                "sample",
                grammar.pick(
                    "gaussian(matrix)|t(matrix, 4)|survival(gaussian(matrix))|frank(matrix)"),
                "-n",
                "3",
                "--matrix",
                file.toString(),
                "--matrix-as",
                grammar.pick("correlation|kendall|spearman"),
                grammar.pick("--repair|--seed=1")));
    return new Trial(
        command.input() + " of " + table,
        () -> {
          try {
            Files.write(file, table.getBytes(StandardCharsets.UTF_8));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          command.use().run();
        });
  }

  private static Trial trial(String input, Runnable use) {
    return new Trial(input, () -> attempt("use", use));
  }
}
