package org.copula4j.tests.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.copula4j.api.Copula;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.Transformations;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.plugins.galambos.Galambos;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A user's plugin keeps a name that a later release bundles, and model files tell the two apart.
 */
class TakenNamesTest {
  private static final Copulas BUILT_IN = Copulas.load();
  private static final Copulas WITH_OWN = Copulas.loader().add(new OwnGalambos()).load();

  private static final String NAMES_OF_THE_FIRST_RELEASE =
"""
amh archimedean bb1 bb6 bb7 bb8 checkerboard clayton comonotone countermonotone fgm
frank gaussian gumbel gumbel_barnett independence joe klein t distort flip inner margin
mix nested outer power_mean survival exponential geometric logarithmic map power sine
capped_reciprocal exp_decay logarithm one_minus_power parabola shape conditional direct
frailty laplace lattice radial
      normal lognormal student gamma pareto weibull uniform poisson
""";

  /** It is Clayton's copula, whose cdf at (1/2, 1/2) is 1/3 for theta = 1. */
  public static final class OwnGalambos implements CopulaFamily {
    @Override
    public String name() {
      return "galambos";
    }

    @Override
    public String description() {
      return "Not the built-in";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.number("theta", Interval.above(0)));
    }

    @Override
    public Generator create(Arguments arguments) {
      double theta = arguments.number("theta");
      return u -> u.pow(-theta).minus(1);
    }
  }

  @Test
  void everyLaterNameYieldsAndNoEarlierOneDoes() {
    List<String> first = List.of(NAMES_OF_THE_FIRST_RELEASE.split("\\s+", -1));
    assertThat(BUILT_IN.plugins())
        .allSatisfy(
            plugin ->
                assertThat(plugin.yieldsName())
                    .as("%s yields its name", plugin)
                    .isNotEqualTo(first.contains(plugin.name())));
    assertThat(BUILT_IN.notes()).isEmpty();
  }

  @Test
  void anAddedPluginWins() {
    assertOwnWins(WITH_OWN);
  }

  @Test
  void aPluginInADirectoryOrLastOnTheClassPathWins(@TempDir Path directory) throws IOException {
    Path jar = directory.resolve("own.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + CopulaFamily.class.getName()));
      out.write(OwnGalambos.class.getName().getBytes(StandardCharsets.UTF_8));
    }
    assertOwnWins(Copulas.loader().addDirectory(directory).load());
    try (URLClassLoader last =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
      assertOwnWins(Copulas.loader().from(last).load());
    }
  }

  private static void assertOwnWins(Copulas copulas) {
    assertThat(copulas.parse("galambos(1)").cdf(0.5, 0.5)).isCloseTo(1.0 / 3, within(1e-12));
    assertThat(copulas.problems()).isEmpty();
    assertThat(copulas.notes())
        .singleElement()
        .asString()
        .contains("galambos", "in place of the built-in");
  }

  @Test
  void aFileSavedWithThePluginNeedsIt() {
    String json = SavedModel.of(WITH_OWN.parse("survival(galambos(1))")).toJson();
    assertThat(json)
        .as("as the first release wrote it")
        .contains("\"version\": 1")
        .doesNotContain("built_in");
    assertThat(SavedModel.fromJson(json).copula(WITH_OWN).cdf(0.5, 0.5))
        .isCloseTo(1.0 / 3, within(1e-12));
    assertThatThrownBy(() -> SavedModel.fromJson(json).copula(BUILT_IN))
        .hasMessageContaining("not installed: galambos, which is not the built-in");
  }

  @Test
  void aFileSavedWithTheBuiltInNeedsThat() {
    Copula copula = BUILT_IN.parse("survival(galambos(1))");
    String json = SavedModel.of(copula).toJson();
    assertThat(json).as("which the first release refuses").contains("\"version\": 2");
    assertThat(SavedModel.fromJson(json).copula(BUILT_IN)).isEqualTo(copula);
    assertThatThrownBy(() -> SavedModel.fromJson(json).copula(WITH_OWN))
        .hasMessageContaining("saved with the built-in galambos");
  }

  @Test
  void aModelWithBothIsNotSaved() {
    Copula both =
        BUILT_IN.build(Transformations.mix(0.5, Galambos.of(1), WITH_OWN.term("galambos(1)")));
    assertThatThrownBy(() -> SavedModel.of(both)).hasMessageContaining("calls both");
  }
}
