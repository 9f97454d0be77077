package org.copula4j.plugins.huslerreiss;

import java.util.List;
import java.util.OptionalInt;
import org.copula4j.plugins.support.IndependentPair;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Term;

/**
 * The extreme-value limit of Gaussian pairs: l(x, y) = x Phi(1 / delta + (delta / 2) ln(x / y)) + y
 * Phi(1 / delta + (delta / 2) ln(y / x)), for delta &ge; 0; 0 is independence.
 *
 * <p>J. Husler and R.-D. Reiss (1989), Maxima of normal random vectors: between independence and
 * complete dependence, Statistics and Probability Letters 7, 283-286.
 */
public final class HuslerReiss implements CopulaFamily {
  /** Below this delta, the departure from independence is under exp(-1e11) at every double. */
  private static final double INDEPENDENT = 1e-6;

  /** Returns the member with parameter delta. */
  public static Term<Pickands> of(double delta) {
    return Term.of(new HuslerReiss(), delta);
  }

  @Override
  public String name() {
    return "husler_reiss";
  }

  @Override
  public String description() {
    return "Husler-Reiss: the extreme-value limit of Gaussian pairs";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.number("delta", Interval.atLeast(0)).startingAt(1.2, 0.65, 3.5));
  }

  @Override
  public OptionalInt dimension(Term<?> call) {
    return OptionalInt.of(2);
  }

  @Override
  public List<String> candidates(int dimension) {
    return dimension == 2 ? CopulaFamily.super.candidates(dimension) : List.of();
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public boolean yieldsName() {
    return true;
  }

  @Override
  public Dependence create(Arguments arguments) {
    Coefficient delta = arguments.coefficient("delta");
    return delta.isBelow(INDEPENDENT) ? new IndependentPair() : new HuslerReissFormula(delta);
  }
}
