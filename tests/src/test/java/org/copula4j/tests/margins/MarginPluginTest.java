package org.copula4j.tests.margins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.MarginEstimator;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.spi.Interval;
import org.copula4j.spi.MarginFamily;
import org.copula4j.spi.MarginLaw;
import org.copula4j.spi.Parameter;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A stranger's family of margins, under a name that is also built in. */
class MarginPluginTest {
  private static final Copulas BUILT_IN = Copulas.load();
  private static final Copulas WITH_OWN = Copulas.loader().addMargin(new Logistic()).load();

  @TempDir Path work;

  /** The logistic law, with no more than a family must state. */
  public static class Logistic implements MarginFamily {
    @Override
    public String name() {
      return "gev";
    }

    @Override
    public String description() {
      return "Not the built-in";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(
          Parameter.number("centre", Interval.all()), Parameter.number("width", Interval.above(0)));
    }

    @Override
    public MarginLaw create(double... p) {
      return new MarginLaw() {
        @Override
        public double cdf(double x) {
          return 1 / (1 + Math.exp((p[0] - x) / p[1]));
        }

        @Override
        public double quantile(double u) {
          return p[0] + p[1] * Math.log(u / (1 - u));
        }

        @Override
        public double logDensity(double x) {
          double z = Math.abs(x - p[0]) / p[1];
          return -z - 2 * Math.log1p(Math.exp(-z)) - Math.log(p[1]);
        }

        @Override
        public double mean() {
          return p[0];
        }

        @Override
        public double variance() {
          return Math.pow(Math.PI * p[1], 2) / 3;
        }
      };
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gev", "lmoments(gev)", "auto"})
  void itIsFittedFromItsLawAlone(String text) {
    Margin truth = WITH_OWN.margin("gev(-5000, width=30)");
    Margin fitted = WITH_OWN.marginEstimator(text).fit(Columns.ideal(truth, 1000)).margin();
    assertThat(fitted.toString()).startsWith("gev(");
    assertThat(fitted.quantile(0.9)).isCloseTo(-5000 + 30 * Math.log(9), within(0.2));
  }

  @Test
  void itsTailsAreMendedAlsoUnderZeros() {
    JointDistribution joint =
        JointDistribution.of(
            BUILT_IN.parse("independence"), WITH_OWN.margin("zero_inflated(gev(0, 1), 0.5)"));
    assertThat(joint.survival(60, Double.NEGATIVE_INFINITY))
        .isCloseTo(Math.exp(-60) / 2, withinPercentage(1e-3));
    assertThat(joint.density(0, 0)).isCloseTo(0.25, within(1e-9));
  }

  @Test
  void aJarIsListedFittedSavedAndReopened() throws IOException {
    Path plugins = Files.createDirectory(work.resolve("plugins"));
    try (JarOutputStream out =
        new JarOutputStream(Files.newOutputStream(plugins.resolve("own.jar")))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + MarginFamily.class.getName()));
      out.write(Logistic.class.getName().getBytes(StandardCharsets.UTF_8));
    }
    String directory = plugins.toString();
    String model = work.resolve("model.json").toString();
    Shell listing = Shell.of("plugins", "--plugins", directory);
    assertThat(listing.out()).containsPattern("(?s)MARGIN.*gev\\(centre .*own.jar");
    assertThat(listing.err()).contains("margin gev from own.jar is used in place of the built-in");
    Path table =
        Files.writeString(
            work.resolve("table.csv"),
            Shell.of(
                    "sample",
                    "frank(3)",
                    "--margin",
                    "gev(100, 1)",
                    "-n",
                    "200",
                    "--seed",
                    "1",
                    "--plugins",
                    directory)
                .out());
    assertThat(
            Shell.of(
                    "fit",
                    table.toString(),
                    "--model",
                    "frank(?)",
                    "--margin",
                    "gev",
                    "-o",
                    model,
                    "--plugins",
                    directory)
                .status())
        .isZero();
    assertThat(Shell.of("sample", model, "-n", "3", "--plugins", directory).out().lines())
        .hasSize(4);
    assertThat(Shell.of("sample", model, "-n", "3").err())
        .contains("not installed: the margin gev");
    assertThat(Shell.of("sample", model, "-n", "3", "--margin", "none").status()).isZero();
  }

  private static String saved(Margin... margins) {
    return SavedModel.of(JointDistribution.of(BUILT_IN.parse("frank(2)"), margins)).toJson();
  }

  @Test
  void aFileKeepsTheMeaningOfEachName() {
    Margin own = WITH_OWN.margin("zero_inflated(gev(1, 2), 0.5)");
    Margin builtIn = Margins.gev(1, 2, 0);
    assertThat(SavedModel.fromJson(saved(own)).margins(WITH_OWN)).containsExactly(own, own);
    assertThat(SavedModel.fromJson(saved(own)).toJson()).isEqualTo(saved(own));
    assertThat(SavedModel.fromJson(saved(builtIn)).margins(WITH_OWN))
        .containsExactly(builtIn, builtIn);
    assertThatThrownBy(() -> saved(own, builtIn)).hasMessageContaining("both the built-in gev");
  }

  @Test
  void onlyNewerMarginsRaiseTheVersion() {
    assertThat(saved(Margins.normal(0, 1), Margins.empirical(1, 2))).contains("\"version\": 1");
    assertThat(saved(Margins.normal(0, 1), Margins.lomax(1, 2))).contains("\"version\": 2");
    assertThat(saved(Margins.categorical(List.of("a", "b"), 0.5, 0.5))).contains("\"version\": 2");
  }

  @Test
  void theServicesAreTheFamiliesThatPlainTextKnows() {
    assertThat(BUILT_IN.marginFamilies())
        .hasSize(17)
        .allSatisfy(
            family -> assertThat(MarginEstimator.parse(family.name())).hasToString(family.name()));
  }

  @Test
  void faultsAreReportedByThePluginsName() {
    Copulas faulty =
        Copulas.loader()
            .addMargin(
                new Logistic() {
                  @Override
                  public String name() {
                    return "auto";
                  }
                })
            .addMargin(
                new Logistic() {
                  @Override
                  public MarginLaw create(double... p) {
                    throw new IllegalStateException("unfinished");
                  }
                })
            .load();
    assertThat(faulty.problems())
        .singleElement()
        .asString()
        .contains("margin auto has a name that is taken");
    assertThatThrownBy(() -> faulty.margin("gev(0, 1)"))
        .hasMessageContaining("plugin of the margin gev(0, 1) failed");
    assertThat(
            faulty.marginEstimator("auto").fit(Columns.ideal(Margins.normal(0, 1), 50)).toString())
        .startsWith("normal(");
  }
}
