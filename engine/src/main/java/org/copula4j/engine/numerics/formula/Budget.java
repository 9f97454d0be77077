package org.copula4j.engine.numerics.formula;

import java.util.function.Supplier;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.numerics.number.Ball;
import org.copula4j.engine.numerics.number.Big;
import org.copula4j.engine.numerics.number.Num;
import org.jspecify.annotations.Nullable;

/**
 * A bound on the work that the kernels leave over: rows in the wide range, with error bounds or in
 * more bits. It is counted and not timed, so a refusal is the same on every machine. The unit is an
 * addition in 128 bits. Not thread-safe.
 */
public final class Budget {
  /** What one value, table or search may take: some ten seconds. */
  private static final double STANDARD = 4e7;

  /** The innermost budget of a thread; it spares every evaluator a parameter. */
  private static final ThreadLocal<@Nullable Scope> SCOPE = new ThreadLocal<>();

  private record Scope(Budget budget, @Nullable Scope outer) {}

  private final Supplier<String> refusal;
  private double left;

  public Budget(double operations, Supplier<String> refusal) {
    this.left = operations;
    this.refusal = refusal;
  }

  /** Returns the standard budget for a task, whose refusal ends in a remedy. */
  public static Budget of(Supplier<String> task, String remedy) {
    return new Budget(
        STANDARD,
        () ->
            task.get()
                + " would take more than 40 million operations in higher precision; "
                + remedy);
  }

  /** Returns the standard budget for a few values of any formula. */
  public static Budget standard() {
    return of(
        () -> "evaluating the formula",
        "use fewer variables or less extreme numbers, or state the inverse of a typed generator");
  }

  /** Does work on this thread at the cost of this budget and all around it, or refuses. */
  public <T> T over(Supplier<T> work) {
    Scope outer = SCOPE.get();
    SCOPE.set(new Scope(this, outer));
    try {
      T result = work.get();
      // The work may have taken a refusal for an undefined value.
      spend(0);
      return result;
    } finally {
      SCOPE.set(outer);
    }
  }

  /** Pays in advance for one run of a tape in the arithmetic of a number. */
  static void charge(Tape tape, Num unit) {
    Scope scope = SCOPE.get();
    if (scope != null) {
      Num centre = unit instanceof Ball ball ? ball.centre() : unit;
      double price =
          centre instanceof Big big
              ? tape.cost() * (0.8 + big.bits() / 640.0 * Math.sqrt(big.bits() / 128.0))
              : tape.cost() * (unit instanceof Ball ? 0.03 : 0.01) + tape.steps.length * 0.1;
      for (; scope != null; scope = scope.outer()) {
        scope.budget().spend(price);
      }
    }
  }

  private void spend(double operations) {
    left -= operations;
    if (left < 0) {
      throw new CopulaException(refusal.get());
    }
  }
}
