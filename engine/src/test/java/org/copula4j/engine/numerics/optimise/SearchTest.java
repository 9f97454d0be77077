package org.copula4j.engine.numerics.optimise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.copula4j.spi.Interval;
import org.junit.jupiter.api.Test;

class SearchTest {
  private static final Axis FREE = new Axis(-10, 10, 0.3, -1);

  /** The log-likelihood of a Poisson rate e^z, after 30 events in 10 units of time. */
  private static double poisson(double[] z) {
    return 30 * z[0] - 10 * Math.exp(z[0]);
  }

  private static double rosenbrock(double[] z) {
    return -100 * Math.pow(z[1] - z[0] * z[0], 2) - Math.pow(1 - z[0], 2);
  }

  private static Optimum maximise(Objective objective, Axis... axes) {
    return new Search(List.of(axes), objective, 1e-9).fromStarts(objective).orElseThrow();
  }

  @Test
  void findsThePeakOfOneAxis() {
    assertEquals(Math.log(3), maximise(SearchTest::poisson, FREE).z[0], 1e-5);
  }

  @Test
  void followsACurvedValley() {
    assertArrayEquals(new double[] {1, 1}, maximise(SearchTest::rosenbrock, FREE, FREE).z, 1e-3);
  }

  @Test
  void landsExactlyOnABound() {
    Optimum found = maximise(SearchTest::rosenbrock, new Axis(-1, 0.5, 0), FREE);
    assertEquals(0.5, found.z[0]);
    assertEquals(0.25, found.z[1], 1e-5);
  }

  @Test
  void stopsAtAWallAndSaysSo() {
    Optimum found = maximise(z -> z[0] > 0.8 ? Objective.EXCLUDED : poisson(z), FREE);
    assertEquals(0.8, found.z[0], 1e-6);
    assertEquals(Optimum.Stop.WALL, found.stop(0));
  }

  @Test
  void slidesAlongASlantedWall() {
    Objective nearest =
        z -> z[0] + z[1] > 1 ? Objective.EXCLUDED : -Math.pow(z[0] - 2, 2) - Math.pow(z[1] - 1, 2);
    assertArrayEquals(new double[] {1, 0}, maximise(nearest, FREE, FREE).z, 1e-2);
  }

  @Test
  void marksAnAxisThatRunsToItsLimit() {
    assertEquals(
        Optimum.Stop.LIMIT,
        maximise(z -> -Math.exp(-z[0]), new Axis(-Scale.FAR, Scale.FAR, 0)).stop(0));
  }

  @Test
  void exactDerivativesNeedNoPlainValues() {
    Poisson objective = new Poisson(10);
    assertEquals(Math.log(3), maximise(objective, FREE).z[0], 1e-6);
    assertEquals(0, objective.plainValues);
  }

  @Test
  void exactPeakThatIsNotAdmittedGivesWayToTheWall() {
    assertEquals(0.8, maximise(new Poisson(0.8), FREE).z[0], 1e-6);
  }

  @Test
  void gaussNewtonSolvesEquations() {
    GaussNewton circleAndLine =
        new GaussNewton(
            z -> Optional.of(new double[] {z[0] * z[0] + z[1] * z[1] - 25, z[1] - z[0] - 1}),
            List.of(FREE, FREE));
    assertArrayEquals(
        new double[] {3, 4}, circleAndLine.from(new double[] {1, 1}).orElseThrow().z, 1e-8);
  }

  @Test
  void differencesGiveTheGradientAndHessian() {
    double[] z = {0.5, 2};
    FiniteDifferences found = new FiniteDifferences(List.of(FREE, FREE));
    found.measureAxes(SearchTest::rosenbrock, z, rosenbrock(z));
    found.measurePairs(SearchTest::rosenbrock, z, rosenbrock(z));
    assertArrayEquals(new double[] {351, -350}, found.gradient, 1e-3);
    assertArrayEquals(new double[] {498, 200}, found.hessian[0], 1e-2);
  }

  @Test
  void scalesReachClosedEndsAndUndoThemselves() {
    for (Interval range :
        List.of(
            Interval.closed(-1, 1),
            Interval.openClosed(0, 1),
            Interval.atLeast(-1),
            Interval.all())) {
      Scale scale = Scale.of(range);
      assertEquals(0.377, scale.value(scale.position(0.377)), 1e-14);
      assertEquals(range.contains(range.lower()), scale.value(scale.lower()) == range.lower());
    }
  }

  private static final class Poisson implements Differentiable {
    private final double wall;
    int plainValues;

    Poisson(double wall) {
      this.wall = wall;
    }

    @Override
    public double at(double[] z) {
      plainValues++;
      return admits(z) ? poisson(z) : EXCLUDED;
    }

    @Override
    public Optional<Expansion> expansion(double[] z) {
      double mean = 10 * Math.exp(z[0]);
      return Optional.of(
          new Expansion(poisson(z), new double[] {30 - mean}, new double[][] {{-mean}}, true));
    }

    @Override
    public boolean admits(double[] z) {
      return z[0] <= wall;
    }

    @Override
    public Optional<double[]> guess() {
      return Optional.of(new double[] {0.5});
    }
  }
}
