package org.copula4j.plugins.kernel;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.copula4j.api.CopulaException;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.FamilyEstimator;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/**
 * A nonparametric pair, whose density is a table of values at fixed knots and bilinear between
 * them. Of m knots, the first is 0, the last 1, and knot k is &Phi;(6.5 k / (m - 1) - 3.25). Rows
 * belong to the first variable. Rows and columns are scaled so that both margins are uniform.
 *
 * <p>{@code kernel(?)} estimates the table by local likelihood on normal scores (Geenens,
 * Charpentier and Paindaveine).
 */
public final class Kernel implements CopulaFamily {
  static final String DENSITY = "density";
  private static final int FEWEST_KNOTS = 2;
  private static final int MOST_KNOTS = 250;

  /** Returns the member with a square table of values that are not negative. */
  public static Term<CopulaFormula> of(double[][] density) {
    return Term.of(new Kernel(), (Object) density);
  }

  /** Returns {@code kernel(?)}, the model to fit. */
  public static Term<CopulaFormula> unknown() {
    return Term.of(new Kernel(), Argument.Unknown.NUMBER);
  }

  @Override
  public String name() {
    return "kernel";
  }

  @Override
  public String description() {
    return "A nonparametric pair: a density on a grid, which kernel(?) estimates";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.of(DENSITY, Parameter.Kind.TABLE));
  }

  @Override
  public OptionalInt dimension(Term<?> call) {
    return OptionalInt.of(2);
  }

  @Override
  public int requiredApiLevel() {
    return 2;
  }

  @Override
  public boolean yieldsName() {
    return true;
  }

  @Override
  public Optional<FamilyEstimator> estimator() {
    return Optional.of((call, data) -> KernelEstimator.estimate(data));
  }

  @Override
  public Dependence create(Arguments arguments) {
    double[][] table = arguments.table(DENSITY);
    int size = table.length;
    if (size != table[0].length || size < FEWEST_KNOTS || size > MOST_KNOTS) {
      throw new CopulaException(
          "the density of kernel must be a square table of "
              + FEWEST_KNOTS
              + " to "
              + MOST_KNOTS
              + " rows, but is "
              + size
              + " x "
              + table[0].length);
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        if (table[i][j] < 0) {
          throw new CopulaException(
              "the density of kernel cannot be negative, but is "
                  + table[i][j]
                  + " in row "
                  + (i + 1)
                  + ", column "
                  + (j + 1));
        }
      }
    }
    Knots knots = new Knots(size);
    UniformMargins.impose(table, knots.weights());
    return new GridCopula(new Grid(knots, table));
  }
}
