package org.copula4j.engine.describe;

import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.model.sampling.laplace.FrailtyTable;
import org.copula4j.spi.Generator;

/**
 * The law of the positive variable V with E exp(-t V) = psi(t), found from psi alone by the method
 * of Gaver, Wynn and rho. The law is tabulated once, and the table's Laplace transform is checked
 * against psi. Immutable and thread-safe.
 *
 * <p>A tail probability p has an error of about 1e-9 p + 1e-11. Below p = 1e-9 the tails are
 * continued as powers.
 */
public final class FrailtyLaw {
  /** Beyond these log-odds a probability is 0 or 1 in a double. */
  private static final double FARTHEST = 745;

  private final FrailtyTable table;

  private FrailtyLaw(FrailtyTable table) {
    this.table = table;
  }

  /**
   * Returns the frailty law of a generator, which need state only phi.
   *
   * @param generator a generator whose psi is completely monotone
   * @return its frailty law
   * @throws CopulaException if there is no frailty, or its law has jumps, as Frank's and Joe's do
   */
  public static FrailtyLaw of(Generator generator) {
    return of(generator, "the generator");
  }

  /**
   * Returns the frailty law of an Archimedean copula's generator.
   *
   * @param copula an Archimedean copula
   * @return its frailty law
   * @throws CopulaException if it is not Archimedean, has no frailty, or that law has jumps
   */
  public static FrailtyLaw of(Copula copula) {
    Model model = BuiltCopula.of(copula).model();
    if (model.dependence() instanceof Generator generator) {
      return of(generator, model.toString());
    }
    throw new CopulaException(model + " is not Archimedean, so it has no frailty");
  }

  private static FrailtyLaw of(Generator generator, String name) {
    try {
      return new FrailtyLaw(FrailtyTable.of(generator));
    } catch (CopulaException e) {
      throw new CopulaException(
          "Laplace inversion does not apply to " + name + ", as " + e.getMessage(), e);
    }
  }

  /**
   * Returns the distribution function.
   *
   * @param x any number but NaN
   * @return P(V &le; x)
   */
  public double cdf(double x) {
    if (Double.isNaN(x)) {
      throw new CopulaException("a frailty's cdf has no value at NaN");
    } else if (x <= 0) {
      return 0;
    }
    double z = StrictMath.log(x);
    double low = -FARTHEST;
    double high = FARTHEST;
    while (high - low > 1e-12) {
      double middle = (low + high) / 2;
      if (table.logQuantile().at(middle) <= z) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return 1 / (1 + StrictMath.exp(-low));
  }

  /**
   * Returns a quantile. At strong dependence it may overflow or underflow; see {@link
   * #logQuantile}.
   *
   * @param p a probability strictly between 0 and 1
   * @return the x with P(V &le; x) = p
   */
  public double quantile(double p) {
    return StrictMath.exp(logQuantile(p));
  }

  /**
   * Returns the logarithm of a quantile.
   *
   * @param p a probability strictly between 0 and 1
   * @return ln x for the x with P(V &le; x) = p
   */
  public double logQuantile(double p) {
    if (!(p > 0 && p < 1)) {
      throw new CopulaException("the probability must lie strictly between 0 and 1, but is " + p);
    }
    return table.logQuantile().at(StrictMath.log(p / (1 - p)));
  }

  /**
   * Returns the accuracy of the table.
   *
   * @return an estimate of the largest absolute error of {@link #cdf}
   */
  public double error() {
    return table.error();
  }
}
