package org.copula4j.engine.aggregation;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.model.Cube;
import org.copula4j.engine.risk.Portfolio;

/**
 * The least and the greatest value at risk that a weighted sum can have under any copula with its
 * margins, by the rearrangement algorithm of Embrechts, Puccetti and R&uuml;schendorf (2013).
 * Nothing is simulated. Immutable.
 */
public final class VarBounds {
  private final double level;
  private final Extreme best;
  private final Extreme worst;
  private final double comonotone;

  /**
   * The least or the greatest VaR.
   *
   * @param value the best estimate
   * @param lower no more than the true value
   * @param upper no less than the true value
   */
  public record Extreme(double value, double lower, double upper) {}

  private VarBounds(double level, Extreme best, Extreme worst, double comonotone) {
    this.level = level;
    this.best = best;
    this.worst = worst;
    this.comonotone = comonotone;
  }

  /** Returns the bounds of a portfolio, whose copula plays no part. */
  public static VarBounds of(Portfolio portfolio, double level) {
    return of(portfolio, level, Execution.parallel());
  }

  /**
   * Returns the bounds of a portfolio, whose copula plays no part.
   *
   * @throws CopulaException if the level is not inside (0, 1), or the portfolio has conditions
   */
  public static VarBounds of(Portfolio portfolio, double level, Execution execution) {
    Cube.requireLevel(level);
    if (!portfolio.stress().conditions().isEmpty()) {
      throw new CopulaException(
          "the bounds hold the margins fixed, which conditions would change with the copula; ask for one or the other");
    }
    double tail = BigDecimal.ONE.subtract(BigDecimal.valueOf(level)).doubleValue();
    double[] weights = portfolio.weights();
    List<Margin> margins = portfolio.distribution().margins();
    List<TailMixing.Summand> terms =
        IntStream.range(0, weights.length)
            .filter(j -> weights[j] != 0)
            .mapToObj(j -> new TailMixing.Summand(margins.get(j), weights[j]))
            .toList();
    Extreme worst = new TailMixing(terms, level, tail).solve(execution);
    Extreme negated =
        new TailMixing(terms.stream().map(TailMixing.Summand::negated).toList(), tail, level)
            .solve(execution);
    return new VarBounds(
        level,
        new Extreme(0 - negated.value(), 0 - negated.upper(), 0 - negated.lower()),
        worst,
        terms.stream().mapToDouble(term -> term.at(level, tail)).sum());
  }

  /** Returns the level p. */
  public double level() {
    return level;
  }

  /** Returns the least VaR. Some copula reaches the upper end of its range. */
  public Extreme best() {
    return best;
  }

  /** Returns the greatest VaR. Some copula reaches the lower end of its range. */
  public Extreme worst() {
    return worst;
  }

  /** Returns the sum of the terms' own VaRs, which is the VaR when all rise and fall together. */
  public double comonotone() {
    return comonotone;
  }

  @Override
  public String toString() {
    return "VaR from " + best.value() + " to " + worst.value() + " at level " + level;
  }
}
