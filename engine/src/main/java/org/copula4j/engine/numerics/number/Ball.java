package org.copula4j.engine.numerics.number;

/**
 * A number with a running bound on its relative error, which tells when a formula has cancelled too
 * many digits. The bound is of first order, so it is trusted only while it is small; a function
 * that is not smooth across a wider ball makes it infinite.
 */
public final class Ball implements Num {
  /** Beyond this relative error even the sign is in doubt. */
  private static final Wide LOOSE = Wide.valueOf(0.25);

  private static final Wide DOUBLE_ROUNDING = Wide.valueOf(0x1.8p-53);

  /** Numbers that agree this closely are equal, as on a kink that rounding can only blur. */
  private static final Wide TIE = Wide.scaled(1, -2500);

  private static final double LAW_ACCURACY = 2e-15;

  private final Num centre;
  private final Wide error;

  /** Whether the centre is only an upper bound: the logarithm of something that may be 0. */
  private final boolean isCeiling;

  private Ball(Num centre, Wide error) {
    this(centre, error, /* isCeiling= */ false);
  }

  private Ball(Num centre, Wide error, boolean isCeiling) {
    this.isCeiling = isCeiling;
    this.centre = centre;
    this.error = Double.isNaN(error.signum()) ? Wide.INFINITY : error;
  }

  public static Ball exact(Num value) {
    return new Ball(value, Wide.ZERO);
  }

  /** Returns the ball of an absolute radius. */
  public static Ball around(Num centre, Wide radius) {
    if (radius.signum() == 0) {
      return exact(centre);
    } else if (centre.signum() == 0) {
      // A zero has no relative error, so the centre moves to the ball's edge.
      return radius.isFinite()
          ? new Ball(centre.of(radius), Wide.valueOf(2))
          : new Ball(centre.of(1), Wide.INFINITY);
    }
    return new Ball(centre, radius.over(centre.toWide().abs()));
  }

  public Num centre() {
    return centre;
  }

  public Wide relativeError() {
    return error;
  }

  public Wide radius() {
    return error.signum() == 0 || error.isInfinite() ? error : toWide().abs().times(error);
  }

  /** Returns whether this is known only to be the logarithm of a number too small for a double. */
  public boolean isLogOfZero() {
    return isCeiling && toDouble() < -800;
  }

  private static Ball atMost(Num bound) {
    return new Ball(bound, Wide.INFINITY, /* isCeiling= */ true);
  }

  public boolean isLoose() {
    return !error.isAtMost(LOOSE);
  }

  private Ball rounded(Num result, Wide inherited) {
    if (result.signum() == 0 || !isFinite(result)) {
      return new Ball(result, inherited.isAtMost(LOOSE) ? Wide.ZERO : Wide.INFINITY);
    } else if (result instanceof Big big) {
      return new Ball(
          big, big.wasRounded() ? inherited.plus(Wide.scaled(1, 1 - big.bits())) : inherited);
    }
    double exponent = result.toWide().exponentSize();
    boolean losesTwos = exponent >= Wide.INEXACT_EXPONENT;
    return new Ball(
        result, inherited.plus(losesTwos ? Wide.scaled(1, Math.ulp(exponent)) : DOUBLE_ROUNDING));
  }

  private Ball shifted(Num result, Wide radius) {
    if (radius.signum() == 0 || (!isFinite(result) && radius.isFinite())) {
      return rounded(result, Wide.ZERO);
    }
    Ball ball = around(result, radius);
    return rounded(ball.centre, ball.error);
  }

  private static boolean isFinite(Num value) {
    return value instanceof Big big
        ? big.isRegular() || big.signum() == 0
        : value.toWide().isFinite();
  }

  private Wide tight(Wide inherited) {
    return isLoose() ? Wide.INFINITY : inherited;
  }

  @Override
  public Ball of(Wide value) {
    return exact(centre.of(value));
  }

  @Override
  public Wide toWide() {
    return centre.toWide();
  }

  @Override
  public double signum() {
    return centre.signum();
  }

  @Override
  public Ball negate() {
    return new Ball(centre.negate(), error);
  }

  @Override
  public Ball plus(Num addend) {
    Ball other = (Ball) addend;
    Num sum = centre.plus(other.centre);
    if ((isCeiling || other.isCeiling) && hasCeiling() && other.hasCeiling()) {
      return atMost(sum);
    } else if (sum.signum() == 0) {
      return around(sum, radius().plus(other.radius()));
    } else if (!isFinite(sum)) {
      return new Ball(
          sum, error.isInfinite() ? error : other.error.isInfinite() ? other.error : Wide.ZERO);
    }
    return rounded(sum, shareOf(sum).plus(other.shareOf(sum)));
  }

  private boolean hasCeiling() {
    return isCeiling || radius().isAtMost(LOOSE);
  }

  private Wide shareOf(Num sum) {
    if (error.signum() == 0 || error.isInfinite()) {
      return error;
    }
    Wide magnitude = toWide();
    // Exponents this large no longer fit a double exactly, so divide before converting.
    boolean huge = !(Math.abs(magnitude.exponent()) < 0x1p50) || !magnitude.isFinite();
    return (huge ? centre.over(sum).toWide() : magnitude.over(sum.toWide())).abs().times(error);
  }

  @Override
  public Ball times(Num factor) {
    Ball other = (Ball) factor;
    Num product = centre.times(other.centre);
    if (isExactZero() || other.isExactZero()) {
      return exact(product);
    } else if (other.isCeiling && !isLoose() && signum() > 0) {
      return atMost(product); // A constant factor always comes first.
    }
    Wide inherited = error.plus(other.error);
    return rounded(product, isLoose() ? inherited.plus(error.times(other.error)) : inherited);
  }

  private boolean isExactZero() {
    return error.signum() == 0 && signum() == 0;
  }

  @Override
  public Ball over(Num divisor) {
    Ball other = (Ball) divisor;
    return rounded(centre.over(other.centre), other.tight(error.plus(other.error)));
  }

  @Override
  public Ball sqrt() {
    return rounded(centre.sqrt(), tight(error));
  }

  @Override
  public Ball exp() {
    Num result = centre.exp();
    if (isCeiling) {
      return around(centre.of(0), result.toWide().times(2));
    } else if (isFinite(centre) && (result.signum() == 0 || !isFinite(result))) {
      // Even the wide exponent has run out; more bits reach further.
      return new Ball(result, centre instanceof Big ? tight(Wide.ZERO) : Wide.INFINITY);
    }
    return rounded(result, radius().expm1());
  }

  @Override
  public Ball expm1() {
    if (toDouble() > 1) {
      return exp().plus(of(Wide.ONE.negate()));
    }
    return shifted(centre.expm1(), toWide().exp().times(radius().expm1()));
  }

  @Override
  public Ball log() {
    if (isLoose() && error.isFinite()) {
      return atMost(centre.of(toWide().abs().plus(radius()).log()));
    }
    return shifted(centre.log(), tight(error));
  }

  @Override
  public Ball log1p() {
    if (error.signum() == 0) {
      return rounded(centre.log1p(), Wide.ZERO);
    }
    Wide shift = shareOf(centre.plus(centre.of(1)));
    return shift.isAtMost(LOOSE) ? shifted(centre.log1p(), shift) : plus(of(Wide.ONE)).log();
  }

  @Override
  public Ball sin() {
    return shifted(centre.sin(), radius().times(toWide().cos().abs().plus(radius())));
  }

  @Override
  public Ball cos() {
    return shifted(centre.cos(), radius().times(toWide().sin().abs().plus(radius())));
  }

  @Override
  public Ball asin() {
    if (error.signum() == 0) {
      return rounded(centre.asin(), Wide.ZERO);
    }
    Wide room = centre.of(1).minus(centre.times(centre)).toWide();
    boolean inside = radius().isAtMost(room.abs().times(LOOSE));
    return shifted(centre.asin(), inside ? radius().over(room.abs().sqrt()) : Wide.INFINITY);
  }

  @Override
  public Ball floor() {
    return shifted(centre.floor(), radius().floor());
  }

  @Override
  public Num ifBelow(Num bound, Num below, Num otherwise) {
    Ball other = (Ball) bound;
    Ball chosen = (Ball) Num.super.ifBelow(bound, below, otherwise);
    boolean inDoubt =
        error.isInfinite()
            || other.error.isInfinite()
            || (isFinite(centre) && isFinite(other.centre) && plus(other.negate()).isLoose());
    if (!inDoubt) {
      return chosen;
    }
    if (plus(other.negate()).radius().isAtMost(toWide().abs().times(TIE))) {
      return otherwise;
    }
    Ball gap = ((Ball) below).plus(otherwise.negate());
    return around(chosen.centre, gap.toWide().abs().plus(gap.radius()).plus(chosen.radius()));
  }

  @Override
  public Ball tail(SymmetricLaw law) {
    Num tail = centre.tail(law);
    double x = Math.abs(toDouble());
    Wide slope = Wide.valueOf(Math.min(x * (x + 1), law.df() + 1));
    Wide inherited = slope.times(error.plus(DOUBLE_ROUNDING)).plus(Wide.valueOf(LAW_ACCURACY));
    return rounded(tail, radius().isAtMost(LOOSE) ? inherited : tight(inherited));
  }

  @Override
  public Ball inverseTail(SymmetricLaw law) {
    Num x = centre.inverseTail(law);
    if (!isFinite(x)) {
      return rounded(x, error);
    }
    Wide distance = x.toWide();
    double inverseDf = 1 / law.df();
    // At least tail / density, the change in x for a relative change in the tail.
    Wide ratio = distance.times(inverseDf).plus(Wide.valueOf(1.3 + Math.sqrt(inverseDf)));
    return shifted(x, tight(ratio.times(error).plus(distance.times(LAW_ACCURACY))));
  }

  @Override
  public String toString() {
    return centre + " +- " + radius();
  }
}
