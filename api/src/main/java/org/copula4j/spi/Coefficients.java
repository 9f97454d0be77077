package org.copula4j.spi;

/** The coefficients that {@link Coefficient} makes itself. */
final class Coefficients {
  private Coefficients() {}

  record Fixed(double value) implements Coefficient {
    @Override
    public Real in(Real any) {
      return any.constant(value);
    }

    @Override
    public Coefficient negate() {
      return Coefficient.of(-value);
    }
  }

  record Negated(Coefficient opposite) implements Coefficient {
    @Override
    public Real in(Real any) {
      return opposite.in(any).negate();
    }

    @Override
    public double value() {
      return 0 - opposite.value();
    }

    @Override
    public boolean isBelow(double bound) {
      return opposite.isAbove(-bound);
    }

    @Override
    public boolean isAbove(double bound) {
      return opposite.isBelow(-bound);
    }

    @Override
    public Coefficient negate() {
      return opposite;
    }
  }
}
