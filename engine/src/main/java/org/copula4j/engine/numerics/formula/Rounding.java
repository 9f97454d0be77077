package org.copula4j.engine.numerics.formula;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.copula4j.engine.numerics.number.Num;
import org.copula4j.engine.numerics.number.Wide;

/**
 * What the rounding of a program's constants can do to its results. Error bounds take a constant
 * such as -1 / theta as exact, though its author meant the number before it was rounded.
 */
public final class Rounding {
  /** A constant may have been rounded several times. */
  private static final int ULPS = 4;

  /** More constants than this are moved in groups. */
  private static final int MOST_GROUPS = 6;

  /** A constant whose last bits are all 0 is taken to be exact. */
  private static final long LAST_BITS = (1 << 24) - 1;

  /**
   * For each group of constants, the program with them moved down and the one with them moved up.
   */
  private final Supplier<List<List<Program>>> variants;

  public Rounding(Program program) {
    this.variants = Suppliers.memoize(() -> variants(program));
  }

  /**
   * Returns whether moving the constants by a few last digits changes a result by as much as an
   * amount.
   */
  public boolean explains(Wide amount, Function<Program, Num> result, Num unmoved) {
    Wide total = Wide.ZERO;
    for (List<Program> directions : variants.get()) {
      Wide largest = Wide.ZERO;
      for (Program moved : directions) {
        Wide change = result.apply(moved).minus(unmoved).toWide().abs();
        largest = largest.isAtMost(change) ? change : largest;
        if (amount.abs().isAtMost(total.plus(largest))) {
          return true;
        }
      }
      total = total.plus(largest);
    }
    return false;
  }

  private static List<List<Program>> variants(Program program) {
    double[] rounded =
        program
            .tape()
            .literals()
            .map(Math::abs)
            .filter(x -> Double.isFinite(x) && (Double.doubleToLongBits(x) & LAST_BITS) != 0)
            .sorted()
            .distinct()
            .toArray();
    return IntStream.range(0, Math.min(rounded.length, MOST_GROUPS))
        .mapToObj(
            group ->
                List.of(
                    moved(program, rounded, group, -ULPS), moved(program, rounded, group, ULPS)))
        .toList();
  }

  private static Program moved(Program program, double[] rounded, int group, int ulps) {
    return program.with(
        program
            .tape()
            .withLiterals(
                x -> {
                  int place = Arrays.binarySearch(rounded, Math.abs(x));
                  return place >= 0 && place % MOST_GROUPS == group ? x * (1 + ulps * 0x1p-52) : x;
                }));
  }
}
