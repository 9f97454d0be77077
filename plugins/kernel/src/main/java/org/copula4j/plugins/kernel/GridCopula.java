package org.copula4j.plugins.kernel;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.copula4j.api.Estimate;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Procedure;
import org.copula4j.spi.Real;

/** The copula of a {@link Grid} whose margins are uniform. */
final class GridCopula implements CopulaFormula {
  private final Grid grid;

  GridCopula(Grid grid) {
    this.grid = grid;
  }

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public Real cdf(List<Real> u) {
    return partial(u, List.of());
  }

  @Override
  public Real partial(List<Real> u, List<Integer> axes) {
    return new Partial(grid, axes.contains(0) ? 1 : 0, axes.contains(1) ? 1 : 0).at(u);
  }

  @Override
  public Real conditionalQuantile(List<Real> given, Real p) {
    return given.get(0).call(new Quantile(grid), List.of(p));
  }

  @Override
  public CopulaFormula margin(List<Integer> variables) {
    return variables.get(0) == 0 ? this : new GridCopula(grid.transposed());
  }

  @Override
  public Optional<CopulaFormula> reflected(Set<Integer> variables) {
    return Optional.of(
        new GridCopula(grid.reflected(variables.contains(0), variables.contains(1))));
  }

  @Override
  public Optional<List<Real>> draw(Noise noise, int dimension) {
    Real u = noise.uniform();
    return Optional.of(List.of(u, conditionalQuantile(List.of(u), noise.uniform())));
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    return Optional.of(
        Validity.proved("a density that is not negative, scaled to uniform margins"));
  }

  @Override
  public OptionalDouble singularMass(int dimension) {
    return OptionalDouble.of(0);
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    return switch (measure) {
      case KENDALL_TAU ->
          OptionalDouble.of(
              4 * grid.integral((u, v) -> grid.derivative(0, 0, u, v) * grid.density(u, v)) - 1);
      case SPEARMAN_RHO ->
          OptionalDouble.of(12 * grid.integral((u, v) -> grid.derivative(0, 0, u, v) - u * v));
      // The density is bounded.
      case LOWER_TAIL, UPPER_TAIL -> OptionalDouble.of(0);
      case WEAK_LOWER_TAIL -> weakTail(0);
      case WEAK_UPPER_TAIL -> weakTail(1);
    };
  }

  /** A corner with a positive density is like that of independence. */
  private OptionalDouble weakTail(double corner) {
    return grid.density(corner, corner) > 0 ? OptionalDouble.of(0) : OptionalDouble.empty();
  }

  /** The cdf, differentiated so often by each variable. */
  private record Partial(Grid grid, int byFirst, int bySecond) implements Procedure {
    Real at(List<Real> u) {
      return byFirst > 2 || bySecond > 2
          ? u.get(0).constant(0)
          : u.get(0).call(this, u.subList(1, 2));
    }

    @Override
    public double apply(double[] u) {
      return at(u[0], u[1]);
    }

    private double at(double u, double v) {
      if (byFirst == 1 && bySecond == 1) {
        return grid.density(u, v);
      }
      double value = grid.derivative(byFirst, bySecond, u, v);
      // Rounding can carry a probability a hair beyond 1.
      return byFirst < 2 && bySecond < 2 ? Math.min(1, value) : value;
    }

    @Override
    public void applyToColumns(double[][] columns, double[] results, int rows) {
      double[] u = columns[0];
      double[] v = columns[1];
      for (int i = 0; i < rows; i++) {
        results[i] = Double.isNaN(u[i] + v[i]) ? Double.NaN : at(u[i], v[i]);
      }
    }

    /** A density of 0 is exact, and its logarithm must not look uncertain. */
    @Override
    public Estimate estimate(double[] u) {
      double value = apply(u);
      return new Estimate(value, Math.abs(value) * 0x1p-49);
    }

    @Override
    public Optional<Real> derivative(List<Real> u, int index) {
      return Optional.of(new Partial(grid, byFirst + 1 - index, bySecond + index).at(u));
    }
  }

  /** The second variable's quantile, as a function of the first variable and the probability. */
  private record Quantile(Grid grid) implements Procedure {
    @Override
    public double apply(double[] arguments) {
      return grid.quantile(arguments[0], arguments[1]);
    }

    @Override
    public void applyToColumns(double[][] columns, double[] results, int rows) {
      for (int i = 0; i < rows; i++) {
        results[i] = grid.quantile(columns[0][i], columns[1][i]);
      }
    }

    @Override
    public Optional<Real> derivative(List<Real> arguments, int index) {
      Real u = arguments.get(0);
      List<Real> point = List.of(u, u.call(this, arguments.subList(1, 2)));
      Real rise = index == 1 ? u.constant(1) : new Partial(grid, 2, 0).at(point).negate();
      return Optional.of(rise.over(new Partial(grid, 1, 1).at(point)));
    }
  }
}
