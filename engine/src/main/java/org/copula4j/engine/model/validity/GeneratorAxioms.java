package org.copula4j.engine.model.validity;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.copula4j.engine.model.InverseGenerator;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Recorder;
import org.copula4j.engine.numerics.number.Ball;
import org.copula4j.engine.numerics.number.Big;
import org.copula4j.engine.numerics.number.Num;
import org.copula4j.engine.numerics.number.Wide;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Real;

/** What makes phi a generator of a bivariate copula. */
final class GeneratorAxioms {
  private static final double TOLERANCE = 1e-12;
  private static final double INVERSE_TOLERANCE = 1e-9;

  /** The half-width of a chord, as a share of u (1 - u). */
  private static final double CHORD = 1.0 / 32;

  /** Points so near to 0 that phi shows its last behaviour; the second is for rough formulas. */
  private static final double[] DEPTHS = {-0x1p40, -1000};

  private static final long BUDGET = 200_000;

  private final Generator generator;
  private final Effort effort;
  private final ViolationSearch hunt;
  private final Mesh mesh;

  GeneratorAxioms(Generator generator, Effort effort, ViolationSearch hunt) {
    this.generator = generator;
    this.effort = effort;
    this.hunt = hunt;
    this.mesh = Mesh.denseLine(effort);
  }

  Optional<Flaw> flaw() {
    Program phi = Recorder.compile(1, u -> List.of(generator.phi(u.get(0))));
    return Domain.nowhereDefined("phi", phi, Mesh.line(Effort.COARSE).points)
        .map(what -> new Flaw(1, 0.5, what))
        .or(() -> Domain.gap(phi, mesh.points).map(gap -> flaw(gap, "phi is undefined")))
        .or(() -> valueAtOne(phi))
        .or(this::shape)
        .or(() -> effort == Effort.FULL || !phi.isBranchFree() ? chords() : Optional.empty())
        .or(() -> effort == Effort.FULL ? inverse() : Optional.empty());
  }

  /**
   * Returns the a with psi(t) like (phi(0) - t)^a at the end of a generator that is not strict.
   * Infinite if it is strict, or flatter than any power.
   */
  static double endExponent(Generator generator) {
    if (new InverseGenerator(generator).isStrict()) {
      return Double.POSITIVE_INFINITY;
    }
    Program bend = Recorder.compile(1, u -> List.of(bend(generator, u.get(0))));
    Predicate<List<Ball>> isSharp =
        balls -> balls.get(0).radius().toDouble() < TOLERANCE && balls.get(0).toWide().isFinite();
    for (double depth : DEPTHS) {
      Wide[] u = {Wide.scaled(1, depth)};
      List<Ball> result = new BoundedEvaluator(bend, BUDGET).settle(u, isSharp);
      if (isSharp.test(result)) {
        return 1 / Math.max(0, 1 - result.get(0).toDouble());
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Returns -u phi'' / phi', which is 1 for independence and has the sign of the density. */
  private static Real bend(Generator generator, Real u) {
    List<Real> series = u.taylor(generator::phi, 2);
    return series.get(2).times(u).times(-2).over(series.get(1));
  }

  /** A formula may lack a value at 1 and have the limit 0, or miss 0 by a constant's rounding. */
  private Optional<Flaw> valueAtOne(Program phi) {
    BoundedEvaluator evaluator = new BoundedEvaluator(phi, BUDGET);
    if (evaluator.at(BoundedEvaluator.widen(1), BoundedEvaluator.DOUBLE).get(0).signum() == 0) {
      return Optional.empty();
    }
    Num one = Big.zero(320).of(1);
    Wide atOne = phi.evaluate(one)[0].toWide();
    Wide limit = phi.evaluate(one.minus(one.of(0x1p-250)))[0].toWide();
    Wide allowed = phi.evaluate(one.of(1 - 1e-9))[0].toWide().abs().times(1e-4);
    if (atOne.abs().isAtMost(allowed) || limit.abs().isAtMost(allowed)) {
      return Optional.empty();
    }
    return Optional.of(
        new Flaw(1, 1, "phi(1) is " + Violation.number(atOne.toDouble()) + ", not 0"));
  }

  private Optional<Flaw> shape() {
    Condition shape =
        condition(
            TOLERANCE,
            u -> {
              Real slope = u.derivative(generator::phi);
              // A slope of 0 is no fault where phi is positive: convexity decides there.
              Real zero = u.constant(0);
              Real flat = zero.ifBelow(generator.phi(u), zero, u.constant(-1));
              Real rising = zero.ifBelow(slope, u.constant(-1), flat);
              return List.of(slope.ifBelow(zero, u.constant(1), rising), bend(generator, u));
            });
    return hunt.overAndAround(shape, mesh)
        .or(
            () ->
                effort == Effort.FULL
                    ? hunt.beyondDoubles(shape, 1).filter(v -> v.output() == 1)
                    : Optional.empty())
        .map(
            v -> flaw(v, v.output() == 0 ? "phi is not strictly decreasing" : "phi is not convex"));
  }

  /** Chords see what derivatives miss: jumps, and kinks that no branch announces. */
  private Optional<Flaw> chords() {
    Condition chords =
        condition(
            INVERSE_TOLERANCE,
            u -> {
              Real half = u.times(u.complement()).times(CHORD);
              Real before = generator.phi(u.minus(half));
              Real after = generator.phi(u.plus(half));
              Real sag = before.plus(after).minus(generator.phi(u).times(2));
              return List.of(sag.over(before.abs().plus(after.abs())));
            });
    return hunt.over(chords, Domain.inner(mesh.points)).map(v -> flaw(v, "phi is not convex"));
  }

  private Optional<Flaw> inverse() {
    Program miss =
        Recorder.compile(
            1,
            u ->
                List.of(
                    generator.psi(generator.phi(u.get(0))).over(u.get(0)).minus(1).abs().negate()));
    List<double[]> points = Domain.inner(Mesh.line(effort).points);
    // Nearer to 0, a phi that is not strict may round to phi(0), where psi need not be defined.
    return Domain.gap(miss, points.stream().filter(u -> u[0] > 1e-3).toList())
        .or(() -> hunt.over(new Condition(miss, INVERSE_TOLERANCE, effort.budget), points))
        .map(v -> flaw(v, "psi is not the inverse of phi"));
  }

  private Condition condition(double tolerance, Function<Real, List<Real>> outputs) {
    return new Condition(
        Recorder.compile(1, u -> outputs.apply(u.get(0))), tolerance, effort.budget);
  }

  private static Flaw flaw(Violation violation, String what) {
    return new Flaw(2, violation.coordinates()[0], what + " at u = " + violation.where());
  }
}
