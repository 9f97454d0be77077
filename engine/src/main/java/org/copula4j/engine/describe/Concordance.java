package org.copula4j.engine.describe;

import java.util.Locale;
import java.util.Optional;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.engine.model.measure.OrderSearch;

/**
 * How two copulas stand in the concordance order. The first is below the second if neither its cdf
 * nor its survival function is larger anywhere; then its tau, rho and tail coefficients are not
 * larger either. Immutable.
 *
 * <p>Each difference is confirmed with error bounds, so {@link Order#UNORDERED} is certain. The
 * other findings rest on a search that found no point against them; see {@link #evidence}.
 */
public final class Concordance {
  /** Where the first copula stands. There will be no other findings. */
  public enum Order {
    /** No difference was found. */
    EQUAL,
    /** The first is less concordant. */
    BELOW,
    /** The first is more concordant. */
    ABOVE,
    /** The first is below at one point and above at another. */
    UNORDERED
  }

  /** A point at which the copulas differ by more than the errors of their values. */
  public static final class Witness {
    private final OrderSearch.Gap gap;

    private Witness(OrderSearch.Gap gap) {
      this.gap = gap;
    }

    /** Returns the point. */
    public double[] point() {
      return gap.point().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Returns whether the values are those of the survival functions, and not of the cdfs. */
    public boolean isSurvival() {
      return gap.survival();
    }

    /** Returns the first copula's value. */
    public Estimate first() {
      return gap.first();
    }

    /** Returns the second copula's value. */
    public Estimate second() {
      return gap.second();
    }

    @Override
    public String toString() {
      return (isSurvival() ? "survival" : "cdf")
          + " at "
          + gap.point()
          + ": "
          + first().value()
          + " against "
          + second().value();
    }
  }

  private final Optional<Witness> below;
  private final Optional<Witness> above;
  private final String evidence;

  private Concordance(Optional<Witness> below, Optional<Witness> above, String evidence) {
    this.below = below;
    this.above = above;
    this.evidence = evidence;
  }

  /**
   * Compares two copulas.
   *
   * @throws CopulaException if their dimensions differ
   */
  public static Concordance of(Copula first, Copula second) {
    Model one = BuiltCopula.of(first).model();
    Model other = BuiltCopula.of(second).model();
    if (first.dimension() != second.dimension()) {
      throw new CopulaException(
          one
              + " has dimension "
              + first.dimension()
              + ", but "
              + other
              + " has dimension "
              + second.dimension()
              + "; compare margins of one dimension");
    } else if (first.equals(second)) {
      return new Concordance(Optional.empty(), Optional.empty(), "they are the same model");
    }
    OrderSearch search =
        Measures.bounded(
            one,
            "the comparison with " + other,
            () -> OrderSearch.of(one.formula(), other.formula()));
    Optional<Witness> below = search.gap(/* firstIsAbove= */ false).map(Witness::new);
    Optional<Witness> above = search.gap(/* firstIsAbove= */ true).map(Witness::new);
    boolean crosses = below.isPresent() && above.isPresent();
    return new Concordance(
        below,
        above,
        crosses ? "a point on each side is confirmed with error bounds" : search.extent());
  }

  /** Returns the finding. */
  public Order order() {
    if (below.isPresent()) {
      return above.isPresent() ? Order.UNORDERED : Order.BELOW;
    }
    return above.isPresent() ? Order.ABOVE : Order.EQUAL;
  }

  /** Returns a point at which the first copula's value is the smaller one. */
  public Optional<Witness> whereBelow() {
    return below;
  }

  /** Returns a point at which the first copula's value is the larger one. */
  public Optional<Witness> whereAbove() {
    return above;
  }

  /** Returns what the finding rests on. */
  public String evidence() {
    return evidence;
  }

  @Override
  public String toString() {
    return order().name().toLowerCase(Locale.ROOT) + ": " + evidence;
  }
}
