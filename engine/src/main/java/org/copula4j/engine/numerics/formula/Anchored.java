package org.copula4j.engine.numerics.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.copula4j.engine.numerics.number.Big;
import org.copula4j.engine.numerics.number.Num;
import org.copula4j.engine.numerics.number.Wide;
import org.copula4j.spi.Procedure;
import org.copula4j.spi.Real;

/**
 * Records a formula so that it keeps the digits of 1 - u as well as those of u.
 *
 * <p>Beside its value, a number carries its anchor, the constant that it would be if every {@link
 * #level} were 1, and its offset from that constant. Each operation derives its offset without
 * subtracting, so ln u becomes log1p of the offset, and where two anchors cancel only the offsets
 * are added. These are identities: the record is the same function as without them, for every
 * evaluator. A number with no finite anchor, such as ln(1 - u), is recorded as usual.
 */
public final class Anchored implements Real {
  private static final Num ZERO = Big.zero(256);
  private static final Num ONE = ZERO.of(1);

  /** Anchors that agree to this share are the same constant, derived in two ways. */
  private static final Wide COINCIDENCE = Wide.scaled(1, -220);

  private static final Wide LARGEST_ANCHOR = Wide.scaled(1, 100_000);
  private static final int MOST_ANCHORED_PRODUCTS = 8;

  private final Real value;
  private final Real anchor;
  private final Real offset;

  /** The anchor as a number, which a recorded constant does not reveal; NaN if there is none. */
  private final Num at;

  private final boolean isConstant;

  private Anchored(Real value, Real anchor, Real offset, Num at, boolean isConstant) {
    this.value = value;
    this.anchor = anchor;
    this.offset = offset;
    this.at = at;
    this.isConstant = isConstant;
  }

  /** Returns a probability from two recorded numbers that add up to 1. */
  public static Real level(Real u, Real complement) {
    return new Anchored(u, u.constant(1), complement.negate(), ONE, /* isConstant= */ false);
  }

  /** Returns the probability that has these odds. */
  public static Real ofOdds(Real odds) {
    return level(odds.reciprocal().plus(1).reciprocal(), odds.plus(1).reciprocal());
  }

  /** Returns a recorded number that has no anchor. */
  public static Anchored free(Real x) {
    return new Anchored(x, x.constant(0), x, ZERO.of(Double.NaN), /* isConstant= */ false);
  }

  /** Returns any number as one that tends to 0 where the levels tend to 1. */
  public static Anchored vanishing(Real x) {
    Real plain = valueOf(x);
    return new Anchored(plain, plain.constant(0), plain, ZERO, /* isConstant= */ false);
  }

  /** Returns the recorded number behind any number. */
  public static Real valueOf(Real x) {
    return x instanceof Anchored anchored ? anchored.value : x;
  }

  /** Returns whether a number is a probability whose complement has its own digits. */
  public static boolean isLevel(Real x) {
    return x instanceof Anchored anchored && !anchored.isConstant && coincide(anchored.at, ONE);
  }

  /** Returns 1 - u for any number; for a level, as a level of its own. */
  public static Real reflect(Real u) {
    return isLevel(u) ? level(valueOf(u.complement()), valueOf(u)) : u.complement();
  }

  /** Returns ln(u / (1 - u)) as a recorded number. */
  public static Real logOdds(Real u) {
    return valueOf(u).log().minus(valueOf(u.complement()).log());
  }

  private static Anchored of(Real x) {
    return x instanceof Anchored anchored ? anchored : free(x);
  }

  private static boolean isUsable(Num at) {
    return at.toWide().isFinite() && at.toWide().abs().isAtMost(LARGEST_ANCHOR);
  }

  private static boolean coincide(Num a, Num b) {
    return isUsable(a)
        && isUsable(b)
        && a.minus(b).toWide().abs().isAtMost(a.toWide().abs().times(COINCIDENCE));
  }

  private static Anchored fixed(Real value, Num at) {
    return new Anchored(value, value, value.constant(0), at, /* isConstant= */ true);
  }

  private static Anchored moving(Real value, Real anchor, Real offset, Num at) {
    if (!isUsable(at)) {
      return free(value);
    }
    return at.signum() == 0
        ? vanishing(value)
        : new Anchored(value, anchor, offset, at, /* isConstant= */ false);
  }

  private boolean vanishes() {
    return at.signum() == 0;
  }

  /** Applies a function whose result moves from its anchor by the given offset. */
  private Anchored map(UnaryOperator<Real> f, UnaryOperator<Num> ofAnchor, Supplier<Real> shift) {
    Num mapped = isUsable(at) ? ofAnchor.apply(at) : ZERO.of(Double.NaN);
    if (isConstant) {
      return fixed(f.apply(value), mapped);
    } else if (!isUsable(mapped)) {
      return free(f.apply(value));
    }
    return moving(f.apply(value), f.apply(anchor), shift.get(), mapped);
  }

  /** Chooses by whether the offset is small beside the anchor. */
  private Real ifNear(Real near, Real far) {
    Real share = offset.over(anchor);
    return share.abs().ifBelow(share.constant(0.5), near, far);
  }

  /** Returns ln(value / anchor). */
  private Real logRatio() {
    return ifNear(offset.over(anchor).log1p(), value.over(anchor).log());
  }

  @Override
  public Anchored constant(double number) {
    return fixed(value.constant(number), ZERO.of(number));
  }

  @Override
  public Anchored plus(Real addend) {
    Anchored other = of(addend);
    Real sum = value.plus(other.value);
    if (isConstant && other.isConstant) {
      return fixed(sum, at.plus(other.at));
    }
    Real offsets = offset.plus(other.offset);
    if (vanishes() || !coincide(at, other.at.negate())) {
      return moving(sum, anchor.plus(other.anchor), offsets, at.plus(other.at));
    }
    return vanishing(
        isConstant || other.isConstant ? offsets : ifNear(other.ifNear(offsets, sum), sum));
  }

  @Override
  public Anchored times(Real factor) {
    Anchored other = of(factor);
    Real product = value.times(other.value);
    if (isConstant && other.isConstant) {
      return fixed(product, at.times(other.at));
    } else if (vanishes() || other.vanishes()) {
      return vanishing(product);
    }
    Real shift = offset.times(other.value).plus(anchor.times(other.offset));
    return moving(product, anchor.times(other.anchor), shift, at.times(other.at));
  }

  @Override
  public Anchored over(Real divisor) {
    Anchored other = of(divisor);
    Real quotient = value.over(other.value);
    if (isConstant && other.isConstant) {
      return fixed(quotient, at.over(other.at));
    } else if (other.vanishes()) {
      return free(quotient);
    } else if (vanishes()) {
      return vanishing(quotient);
    }
    Real ratio = anchor.over(other.anchor);
    Real shift = offset.minus(ratio.times(other.offset)).over(other.value);
    return moving(quotient, ratio, shift, at.over(other.at));
  }

  @Override
  public Real pow(Real exponent) {
    Anchored power = of(exponent);
    return power.isConstant ? raise(x -> x.pow(power.value), power) : log().times(power).exp();
  }

  @Override
  public Real sqrt() {
    return raise(Real::sqrt, constant(0.5));
  }

  private Anchored raise(UnaryOperator<Real> f, Anchored power) {
    if (power.vanishes()) {
      return constant(1);
    } else if (vanishes() && power.at.signum() > 0) {
      return vanishing(f.apply(value));
    }
    return map(
        f,
        base -> base.log().times(power.at).exp(),
        () -> f.apply(anchor).times(logRatio().times(power.value).expm1()));
  }

  /** An exponent without an anchor is the logarithm of something that vanishes. */
  @Override
  public Real exp() {
    return !isConstant && !isUsable(at)
        ? vanishing(value.exp())
        : map(Real::exp, Num::exp, this::riseOfExp);
  }

  @Override
  public Real expm1() {
    return !isConstant && !isUsable(at)
        ? moving(value.expm1(), value.constant(-1), value.exp(), ONE.negate())
        : map(Real::expm1, Num::expm1, this::riseOfExp);
  }

  private Real riseOfExp() {
    return anchor.exp().times(offset.expm1());
  }

  @Override
  public Anchored log() {
    return isLevel(this) ? vanishing(logRatio()) : map(Real::log, Num::log, this::logRatio);
  }

  @Override
  public Real log1p() {
    Anchored sum = plus(constant(1));
    if (!isConstant && sum.vanishes()) {
      return free(value.ifBelow(value.constant(-0.5), sum.value.log(), value.log1p()));
    }
    return map(Real::log1p, Num::log1p, sum::logRatio);
  }

  @Override
  public Real log1mexp() {
    if (!isConstant && !isUsable(at)) {
      return vanishing(value.log1mexp());
    }
    return map(
        Real::log1mexp,
        Num::log1mexp,
        () ->
            ifNear(
                offset.negate().expm1().negate().over(anchor.expm1()).log1p(),
                value.log1mexp().minus(anchor.log1mexp())));
  }

  @Override
  public Real sin() {
    return map(Real::sin, Num::sin, () -> chord().times(midway().cos()));
  }

  @Override
  public Real cos() {
    return map(Real::cos, Num::cos, () -> chord().times(midway().sin()).negate());
  }

  private Real chord() {
    return offset.times(0.5).sin().times(2);
  }

  private Real midway() {
    return anchor.plus(offset.times(0.5));
  }

  @Override
  public Real asin() {
    return map(Real::asin, Num::asin, this::riseOfAsin);
  }

  private Real riseOfAsin() {
    Real cosine = valueOf(complement()).times(value.plus(1)).sqrt();
    Real atAnchor = coincide(at, ONE) ? value.constant(0) : anchor.pow(2).complement().sqrt();
    Real sine =
        offset.times(value.plus(anchor)).over(value.times(atAnchor).plus(anchor.times(cosine)));
    return ifNear(sine.asin(), value.asin().minus(anchor.asin()));
  }

  @Override
  public Real floor() {
    return free(value.floor());
  }

  @Override
  public Real normalCdf() {
    return cdf(Real::normalCdf);
  }

  @Override
  public Real normalQuantile() {
    return quantile(Real::normalQuantile);
  }

  @Override
  public Real studentCdf(double df) {
    return cdf(x -> x.studentCdf(df));
  }

  @Override
  public Real studentQuantile(double df) {
    return quantile(p -> p.studentQuantile(df));
  }

  @Override
  public Real studentCdf(Real df) {
    return cdf(x -> x.studentCdf(valueOf(df)));
  }

  @Override
  public Real studentQuantile(Real df) {
    return quantile(p -> p.studentQuantile(valueOf(df)));
  }

  private Real cdf(UnaryOperator<Real> symmetric) {
    return level(symmetric.apply(value), symmetric.apply(value.negate()));
  }

  private Real quantile(UnaryOperator<Real> symmetric) {
    if (!isLevel(this)) {
      return free(symmetric.apply(value));
    }
    Real half = value.constant(0.5);
    Real score = symmetric.apply(value.ifBelow(half, value, offset.negate()));
    return free(value.ifBelow(half, score, score.negate()));
  }

  @Override
  public Real ifBelow(Real bound, Real below, Real otherwise) {
    Anchored limit = of(bound);
    boolean alike = !vanishes() && coincide(at, limit.at);
    Real left = alike ? valueOf(minus(limit)) : value;
    Real right = alike ? value.constant(0) : limit.value;
    Anchored first = of(below);
    Anchored second = of(otherwise);
    Real chosen = left.ifBelow(right, first.value, second.value);
    if (isConstant && limit.isConstant && isUsable(at) && isUsable(limit.at) && !alike) {
      return at.minus(limit.at).signum() < 0 ? first : second;
    }
    Anchored lead = leading(first, second, at.minus(limit.at).signum());
    Real shift = left.ifBelow(right, first.offsetFrom(lead), second.offsetFrom(lead));
    return moving(chosen, lead.anchor, shift, lead.at);
  }

  /** Returns the branch whose anchor serves both: the one that holds at the anchors, if known. */
  private static Anchored leading(Anchored below, Anchored otherwise, double side) {
    if (side < 0 || side > 0) {
      return side < 0 ? below : otherwise;
    }
    return !isLevel(otherwise) && !below.isConstant && isUsable(below.at) ? below : otherwise;
  }

  private Real offsetFrom(Anchored other) {
    return coincide(at, other.at) ? offset : value.minus(other.anchor);
  }

  @Override
  public Real plusProducts(List<Real> left, List<Real> right) {
    if (left.size() > MOST_ANCHORED_PRODUCTS || left.size() != right.size()) {
      return free(value.plusProducts(valuesOf(left), valuesOf(right)));
    }
    Anchored sum = this;
    for (int i = 0; i < left.size(); i++) {
      sum = sum.plus(of(left.get(i)).times(right.get(i)));
    }
    return sum;
  }

  @Override
  public List<Real> taylor(UnaryOperator<Real> f, int order) {
    List<Real> terms = new ArrayList<>();
    UnaryOperator<Real> moved =
        step -> {
          terms.add(of(f.apply(moving(value.plus(step), anchor, offset.plus(step), at))));
          return valueOf(terms.get(0));
        };
    value.constant(0).taylor(moved, order).stream().skip(1).forEach(term -> terms.add(free(term)));
    return terms;
  }

  @Override
  public Real solveIncreasing(UnaryOperator<Real> f, double upper) {
    if (upper != 1) {
      return vanishing(value.solveIncreasing(x -> valueOf(f.apply(vanishing(x))), upper));
    }
    // The odds of the unknown tell both its tails. So do those of a map that takes 1 to 1.
    boolean byOdds = isLevel(this) && isLevel(f.apply(ofOdds(value)));
    // Far from the root, rounding may take a complement below 0, where the odds must not turn
    // negative.
    UnaryOperator<Real> scale =
        y -> byOdds ? valueOf(y).over(valueOf(y.complement()).abs()) : valueOf(y);
    return ofOdds(
        scale
            .apply(this)
            .solveIncreasing(x -> scale.apply(f.apply(ofOdds(x))), Double.POSITIVE_INFINITY));
  }

  @Override
  public Real solveDecreasing(UnaryOperator<Real> f, double upper) {
    return upper == 1
        ? ofOdds(value.solveDecreasing(x -> valueOf(f.apply(ofOdds(x))), Double.POSITIVE_INFINITY))
        : vanishing(value.solveDecreasing(x -> valueOf(f.apply(vanishing(x))), upper));
  }

  @Override
  public Real call(Procedure procedure, List<Real> others) {
    return free(value.call(procedure, valuesOf(others)));
  }

  private static List<Real> valuesOf(List<Real> numbers) {
    return numbers.stream().map(Anchored::valueOf).toList();
  }
}
