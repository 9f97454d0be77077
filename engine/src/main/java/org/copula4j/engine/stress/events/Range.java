package org.copula4j.engine.stress.events;

import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.model.vine.LevelCode;
import org.copula4j.engine.stress.events.Condition.Relation;
import org.jspecify.annotations.Nullable;

/**
 * What the conditions leave of one variable.
 *
 * @param from the lower end of its levels, as a {@link LevelCode}
 * @param to their upper end, which is the same for a point
 * @param least no value is below this
 * @param most no value is above this
 */
public record Range(double from, double to, double least, double most) {
  public static final Range FREE =
      new Range(LevelCode.ZERO, LevelCode.ONE, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** A step of a cdf that is this narrow, beside the tail beyond it, is as good as its middle. */
  private static final double NARROW = 0.01;

  /** The log-odds of the least probability that bounds may leave. */
  private static final double FARTHEST = 600;

  /** Takes the variable's margin, unless the model has none. */
  public static Range of(Condition condition, @Nullable Margin margin) {
    Relation relation = condition.relation();
    if (condition.isLevel() || margin == null) {
      double code = LevelCode.of(condition.level());
      return relation == Relation.EQUAL
          ? levels(code, code)
          : relation.boundsAbove() ? levels(LevelCode.ZERO, code) : levels(code, LevelCode.ONE);
    }
    double x = condition.value();
    double upTo = code(margin, x);
    double below = isAtom(margin, x) ? code(margin, Math.nextDown(x)) : upTo;
    return switch (relation) {
      case EQUAL -> step(below, upTo, x);
      case AT_MOST -> new Range(FREE.from, upTo, FREE.least, x);
      case BELOW -> new Range(FREE.from, below, FREE.least, Math.nextDown(x));
      case AT_LEAST -> new Range(below, FREE.to, x, FREE.most);
      case ABOVE -> new Range(upTo, FREE.to, Math.nextUp(x), FREE.most);
    };
  }

  private static Range levels(double from, double to) {
    return new Range(from, to, FREE.least, FREE.most);
  }

  private static boolean isAtom(Margin margin, double x) {
    return margin.isDiscrete()
        ? margin.logDensity(x) > Double.NEGATIVE_INFINITY
        : margin.mass(x) > 0;
  }

  private static double code(Margin margin, double x) {
    double u = margin.cdf(x);
    return LevelCode.isPlain(u) ? u : margin.logCdf(x) - margin.logSurvival(x);
  }

  private static Range step(double below, double upTo, double x) {
    double start = LevelCode.logOdds(below);
    double end = LevelCode.logOdds(upTo);
    if (below < upTo && (end - start < NARROW || levels(below, upTo).isOutOfReach())) {
      double middle = LevelCode.ofLogOdds((start + end) / 2);
      return new Range(middle, middle, x, x);
    }
    return new Range(below, upTo, x, x);
  }

  public Range and(Range other) {
    return new Range(
        Math.max(from, other.from),
        Math.min(to, other.to),
        Math.max(least, other.least),
        Math.min(most, other.most));
  }

  public boolean isPoint() {
    return from == to;
  }

  public boolean isOutOfReach() {
    return to < -FARTHEST || from > FARTHEST;
  }
}
