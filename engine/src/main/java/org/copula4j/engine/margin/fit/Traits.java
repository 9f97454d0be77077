package org.copula4j.engine.margin.fit;

import com.google.common.math.LongMath;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.engine.margin.law.Lattice;
import org.copula4j.engine.margin.law.NamedMargin;
import org.copula4j.spi.MarginLaw;

/** What a column shows of its kind before any family is tried: its resolution, atoms and bounds. */
final class Traits {
  private static final int MOST_DECIMALS = 6;
  private static final double LEAST_ATOM = 5;
  private static final double LEAST_ATOM_SHARE = 0.005;

  /** The scales on which shares are written. */
  private static final double[] WHOLES = {1, 100};

  /** The coarsest lattice that holds all the values. */
  final Optional<Lattice> lattice;

  /** The levels that are far more frequent than the resolution explains. */
  final BitSet atoms = new BitSet();

  /** Whether the values are whole, or so coarse that a margin should keep to their lattice. */
  final boolean discrete;

  /**
   * Whether rounding to the lattice changes so little that a family may be fitted as if it had not
   * happened.
   */
  final boolean fine;

  /** What no value can pass; perhaps infinite. */
  final double lower;

  final double upper;

  private final ObservedColumn column;

  Traits(ObservedColumn column) {
    this.column = column;
    this.lattice = lattice(column.values);
    int last = column.values.length - 1;
    // Large weights make every value frequent.
    double usual = StatUtils.percentile(column.exact, 50);
    double rest = 0;
    double tiedPairs = 0;
    for (int level = 0; level <= last; level++) {
      double weight = column.exact[level];
      atoms.set(level, isAtom(level, usual));
      rest += atoms.get(level) ? 0 : weight;
      tiedPairs += atoms.get(level) ? 0 : weight * (weight - 1);
    }
    boolean coarse = rest >= 100 && rest >= 3.0 * last && tiedPairs > 0.01 * rest * rest;
    this.fine = rest >= 30 && tiedPairs < 0.003 * rest * rest;
    this.discrete = lattice.filter(own -> coarse || own.step() % 1 == 0).isPresent();
    this.lower =
        isWall(0)
            ? column.least()
            : column.least() > 0 || (column.least() == 0 && column.left[0] == 0)
                ? 0
                : Double.NEGATIVE_INFINITY;
    this.upper =
        isWall(last)
            ? column.greatest()
            : column.greatest() <= 0 && column.right[last] == 0 ? 0 : wholeOfShares();
  }

  private static Optional<Lattice> lattice(double[] values) {
    for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
      double factor = StrictMath.pow(10, decimals);
      Lattice fine = new Lattice(1 / factor);
      if (Arrays.stream(values).allMatch(x -> Math.abs(x) * factor < 1e14 && fine.holds(x))) {
        long divisor =
            Arrays.stream(values)
                .mapToLong(x -> Math.abs(Math.round(x * factor)))
                .reduce(0, LongMath::gcd);
        Lattice coarse = new Lattice((double) Math.max(1, divisor) / factor);
        // A few values share a divisor by chance.
        return Optional.of(
            values.length >= 8 && Arrays.stream(values).allMatch(coarse::holds) ? coarse : fine);
      }
    }
    return Optional.empty();
  }

  private boolean isAtom(int level, double usual) {
    double weight = column.exact[level];
    double x = column.values[level];
    if (x == 0
        && level == 0
        && weight > 0
        && lattice.filter(own -> own.step() % 1 == 0).isEmpty()) {
      return true;
    } else if (weight < LEAST_ATOM
        || weight < LEAST_ATOM_SHARE * column.total
        || (weight < 5 * usual && column.values.length > 30)) {
      return false;
    }
    double around =
        lattice
            .map(
                own ->
                    DoubleStream.of(-2, -1, 1, 2)
                        .map(k -> column.exactAt(own.at(own.floor(x) + k)))
                        .max()
                        .orElseThrow())
            .orElse(0.0);
    return weight > 3 * around + 3 * Math.sqrt(around) + 3;
  }

  /** Returns whether the values pile up at an outermost level, with nothing known beyond it. */
  private boolean isWall(int level) {
    double weight = column.exact[level];
    double share = weight / column.total;
    boolean beyond = level == 0 ? column.edges[0] > 1e-9 : column.edges[level + 1] < 1 - 1e-9;
    return !beyond
        && (atoms.get(level)
            || (discrete && ((weight >= 20 && share >= 0.01) || (weight >= 3 && share >= 0.15))));
  }

  /** Returns 1 or 100 if the values crowd up to it from within, as shares do. */
  private double wholeOfShares() {
    for (double whole : WHOLES) {
      double near = 1 - column.edges[NamedMargin.countUpTo(column.values, 0.95 * whole)];
      if (column.least() >= 0
          && column.greatest() <= whole
          && column.unplaced() < 1e-9
          && near >= 0.01
          && near * column.total >= 3) {
        return whole;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  boolean hasAtomAt(double x) {
    return atoms.stream().anyMatch(level -> column.values[level] == x);
  }

  /**
   * Returns whether the column takes a closed set of values, each seen often, so that their table
   * is all there is to know.
   */
  boolean isTable() {
    int levels = column.values.length;
    return upper == column.greatest()
        && lower > Double.NEGATIVE_INFINITY
        && (discrete || atoms.cardinality() == levels)
        && column.total >= 5.0 * levels;
  }

  /**
   * Returns whether a margin keeps within the bounds, but for a chance that no simulation meets.
   */
  boolean admits(MarginLaw margin) {
    return margin.probabilityBelow(lower) + margin.survival(upper) < 1e-9;
  }
}
