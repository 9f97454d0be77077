package org.copula4j.tests.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.api.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeds, slices, threads and Sobol's points. */
class StreamsTest {
  @ParameterizedTest
  @CsvSource({
    "bare_gumbel(2), radial, false",
    "frank(5), conditional, false",
    "clayton(0.5), frailty, true"
  })
  void bitsDoNotDependOnThreadsOrSlices(String model, String method, boolean quasi) {
    Supplier<Simulation> fresh =
        () -> {
          Simulation plain = Draws.COPULAS.parse(model, 3).simulation(9).using(method);
          return quasi ? plain.quasiRandom() : plain;
        };
    Sample whole = Draws.take(fresh.get(), 25_000);
    assertThat(fresh.get().take(25_000, Execution.on(ForkJoinPool.commonPool(), 3)))
        .isEqualTo(whole);
    double[][] slice = new double[3][300];
    fresh.get().fill(12_345, 300, slice);
    assertThat(slice[2]).containsExactly(Arrays.copyOfRange(whole.column(2), 12_345, 12_645));
  }

  @Test
  void batchesDifferAndASeedRepeatsThem() {
    Iterator<Sample> first = Draws.COPULAS.parse("frank(3)").simulation(1).batches(10);
    Iterator<Sample> again = Draws.COPULAS.parse("frank(3)").simulation(1).batches(10);
    List<Sample> batches = List.of(first.next(), first.next());
    assertThat(batches).doesNotHaveDuplicates().containsExactly(again.next(), again.next());
  }

  /** The mean of the product of the variables; for FGM it is 1/4 + theta/36. */
  @Test
  void sobolErrsFarLessThanPseudoRandomRows() {
    Copula copula = Draws.COPULAS.parse("fgm(0.9)");
    double quasi = 0;
    double pseudo = 0;
    for (long seed = 0; seed < 8; seed++) {
      quasi += Math.abs(meanProduct(copula.simulation(seed).quasiRandom()) - 0.275);
      pseudo += Math.abs(meanProduct(copula.simulation(seed)) - 0.275);
    }
    assertThat(quasi).isPositive().isLessThan(pseudo / 50);
  }

  private static double meanProduct(Simulation simulation) {
    Sample rows = Draws.take(simulation, 4096);
    return IntStream.range(0, 4096).mapToDouble(i -> rows.get(i, 0) * rows.get(i, 1)).sum() / 4096;
  }

  @Test
  void everyCoordinateOfAThousandIsStratified() {
    Simulation simulation = Draws.COPULAS.parse("independence", 1000).simulation(1).quasiRandom();
    double[][] columns = new double[1000][512];
    for (long first : new long[] {0, 1L << 30, 1L << 40}) {
      simulation.fill(first, 512, columns);
      for (double[] column : columns) {
        assertThat(Arrays.stream(column).mapToInt(u -> (int) (512 * u)).distinct().count())
            .isEqualTo(512);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"clayton(2); 4", "joe(2); 3", "t(0.5, 5); 3", "clayton(1e-6); 3"})
  void sobolRowsFollowTheCdf(String model, int dimension) {
    Copula copula = Draws.COPULAS.parse(model, dimension);
    Draws.assertFollows(Draws.take(copula.simulation(2).quasiRandom(), 8192), copula);
  }
}
