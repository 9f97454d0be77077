package org.copula4j.plugins.klein;

import java.util.List;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Real;
import org.copula4j.spi.Shape;
import org.copula4j.spi.ShapeFamily;
import org.copula4j.spi.Term;

/** The shapes of {@link Klein}'s families. */
public final class Shapes {
  private static final Parameter EXPONENT =
      Parameter.number("k", Interval.above(0)).startingAt(1, 0.4, 2);

  private Shapes() {}

  /** Returns s(u) = 1 - u<sup>k</sup>, for k &gt; 0. */
  public static Term<Shape> oneMinusPower(double k) {
    return Term.of(new OneMinusPower(), k);
  }

  /** Returns s(u) = ln u. */
  public static Term<Shape> logarithm() {
    return Term.of(new Logarithm());
  }

  /** Returns s(u) = e<sup>-u</sup> - e<sup>-1</sup>. */
  public static Term<Shape> expDecay() {
    return Term.of(new ExpDecay());
  }

  /** Returns s(u) = min(1, u<sup>-k</sup> - 1), for k &gt; 0. */
  public static Term<Shape> cappedReciprocal(double k) {
    return Term.of(new CappedReciprocal(), k);
  }

  /** Returns s(u) = u (1 - u). */
  public static Term<Shape> parabola() {
    return Term.of(new Parabola());
  }

  /** The service behind {@link #oneMinusPower}. */
  public static final class OneMinusPower implements ShapeFamily {
    @Override
    public String name() {
      return "one_minus_power";
    }

    @Override
    public String description() {
      return "s(u) = 1 - u^k";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(EXPONENT);
    }

    @Override
    public boolean bindsLate() {
      return true;
    }

    @Override
    public Shape create(Arguments arguments) {
      Coefficient k = arguments.coefficient("k");
      return new BoundedShape(
          u -> k.is(1) ? u.complement() : u.log().times(k.in(u)).expm1().negate(),
          /* monotone= */ true,
          1,
          k::value,
          gamma -> Math.max(1, k.value() / Math.abs(gamma)));
    }
  }

  /** The service behind {@link #logarithm}. */
  public static final class Logarithm implements ShapeFamily {
    @Override
    public String name() {
      return "logarithm";
    }

    @Override
    public String description() {
      return "s(u) = ln u";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public boolean bindsLate() {
      return true;
    }

    @Override
    public Shape create(Arguments arguments) {

      return BoundedShape.monotone(Real::log, Double.POSITIVE_INFINITY, () -> 1);
    }
  }

  /** The service behind {@link #expDecay}. */
  public static final class ExpDecay implements ShapeFamily {
    @Override
    public String name() {
      return "exp_decay";
    }

    @Override
    public String description() {
      return "s(u) = exp(-u) - exp(-1)";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public boolean bindsLate() {
      return true;
    }

    @Override
    public Shape create(Arguments arguments) {

      return BoundedShape.monotone(
          u -> u.complement().expm1().times(u.constant(-1).exp()),
          1 - 1 / Math.E,
          () -> 1 / Math.E);
    }
  }

  /** The service behind {@link #cappedReciprocal}. */
  public static final class CappedReciprocal implements ShapeFamily {
    @Override
    public String name() {
      return "capped_reciprocal";
    }

    @Override
    public String description() {
      return "s(u) = min(1, u^-k - 1)";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(EXPONENT);
    }

    @Override
    public boolean bindsLate() {
      return true;
    }

    @Override
    public Shape create(Arguments arguments) {
      Coefficient k = arguments.coefficient("k");
      return BoundedShape.monotone(
          u -> u.log().times(k.in(u).negate()).expm1().min(u.constant(1)), 1, () -> 2 * k.value());
    }
  }

  /** The service behind {@link #parabola}. */
  public static final class Parabola implements ShapeFamily {
    @Override
    public String name() {
      return "parabola";
    }

    @Override
    public String description() {
      return "s(u) = u (1 - u)";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public boolean bindsLate() {
      return true;
    }

    @Override
    public Shape create(Arguments arguments) {

      return new BoundedShape(
          u -> u.times(u.complement()),
          /* monotone= */ false,
          0.25,
          () -> 1,
          gamma -> gamma == 1 ? 1 : 0.25 + 1 / Math.abs(gamma));
    }
  }
}
