package org.copula4j.engine.model.validity;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.numerics.formula.Kinks;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Recorder;
import org.copula4j.engine.numerics.formula.StaticAnalysis;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Real;

/** Searches one copula formula in all of its variables. Not thread-safe. */
final class FormulaSearch {
  /** A box has 2^d corners. */
  private static final int MOST_IN_A_BOX = 8;

  private static final int MOST_IN_A_BOX_SEARCH = 4;
  private static final double DENSITY_TOLERANCE = 1e-12;
  private static final double MASS_TOLERANCE = 1e-9;
  private static final double WIDE_BOX = 0.5;
  private static final double NARROW_BOX = 1.0 / 16;

  private final CopulaFormula formula;
  private final int dimension;
  private final Effort effort;
  private final ViolationSearch hunt;
  private final Mesh mesh;
  private final Program cdf;
  private final BoxVolumes boxes;
  private long cost;
  private int kinkCount;
  private boolean hasDensity = true;

  FormulaSearch(CopulaFormula formula, Effort effort, ViolationSearch hunt) {
    this.formula = formula;
    this.dimension = formula.dimension();
    this.effort = effort;
    this.hunt = hunt;
    this.cdf = Recorder.compile(dimension, u -> List.of(formula.cdf(u)));
    this.boxes = new BoxVolumes(formula);
    int scattered = StaticAnalysis.callsProcedure(cdf) ? 64 : effort == Effort.FULL ? 2048 : 256;
    this.mesh = dimension == 2 ? Mesh.square(effort) : Mesh.scattered(dimension, scattered);
  }

  /** Returns the cost of the density, which tells whether another variable is affordable. */
  long cost() {
    return cost;
  }

  int kinkCount() {
    return kinkCount;
  }

  boolean hasDensity() {
    return hasDensity;
  }

  /** Returns the first fault, with the first witness that any fault leads to. */
  Optional<Validity> refutation() {
    Optional<Validity> first = Optional.empty();
    for (Supplier<Optional<Validity>> test :
        List.<Supplier<Optional<Validity>>>of(this::domain, this::bounds, this::mass)) {
      Optional<Validity> found = test.get();
      first = first.or(() -> found);
      if (found.isPresent() && (effort == Effort.COARSE || found.get().witness().isPresent())) {
        return Optional.of(
            FormulaChecks.refuted(first.orElseThrow().reason(), found.get().witness()));
      }
    }
    return first;
  }

  private Optional<Validity> domain() {
    return Domain.nowhereDefined("the cdf", cdf, mesh.points)
        .or(() -> Domain.gap(cdf, mesh.points).map(gap -> "the cdf is undefined at " + gap.where()))
        .map(Validity::refuted);
  }

  /** At the edges the Frechet bounds meet, so they also test groundedness and the margins. */
  private Optional<Validity> bounds() {
    if (dimension > 2 || effort == Effort.COARSE) {
      return Optional.empty();
    }
    Program slack =
        Recorder.compile(
            2,
            u -> {
              Real upper = u.get(0).min(u.get(1));
              Real lower = upper.minus(u.get(0).max(u.get(1)).complement()).max(upper.constant(0));
              Real value = formula.cdf(u);
              return List.of(upper.minus(value).min(value.minus(lower)).over(upper));
            });
    Condition inside = new Condition(slack, MASS_TOLERANCE, effort.budget);
    return hunt.over(inside, mesh.points)
        .map(v -> refute(boundsFault(inside, v), () -> boxes.toCorner(v.coordinates())));
  }

  private String boundsFault(Condition inside, Violation violation) {
    for (int j = 0; j < 4; j++) {
      double[] point = violation.coordinates();
      point[j % 2] = j < 2 ? Odds.GREATEST : Odds.LEAST;
      double value = cdf.evaluateWide(List.of(point))[0][0];
      double miss = Math.abs(value - (j < 2 ? point[1 - j] : 0));
      if (miss > 1e-6 && inside.examine(BoundedEvaluator.widen(point)) >= 0) {
        String what = j < 2 ? "the margins are not uniform" : "the cdf is not grounded";
        String where = new Violation(List.of(BoundedEvaluator.widen(point)), 0).where();
        return what + ": C" + where + " is " + Violation.number(value);
      }
    }
    return "the cdf leaves the Frechet bounds at " + violation.where();
  }

  private Optional<Validity> mass() {
    Program ratio;
    try {
      ratio = Recorder.compile(dimension, u -> List.of(densityRatio(u)));
    } catch (CopulaException noDerivative) {
      hasDensity = false;
      cost = StaticAnalysis.cost(cdf) << dimension;
      return boxesOver(mesh, WIDE_BOX).or(() -> boxesOver(mesh, NARROW_BOX));
    }
    cost = StaticAnalysis.cost(ratio);
    Condition density = new Condition(ratio, DENSITY_TOLERANCE, effort.budget);
    boolean isThorough =
        effort == Effort.FULL && (dimension == 2 || !StaticAnalysis.callsProcedure(cdf));
    Optional<Validity> found =
        (dimension == 2 || isThorough
                ? hunt.overAndAround(density, mesh)
                : hunt.over(density, mesh.points))
            .map(this::negativeDensity);
    if (!isThorough) {
      boolean skipsBoxes =
          cdf.isBranchFree() || (effort == Effort.COARSE && StaticAnalysis.callsProcedure(cdf));
      return found.or(() -> skipsBoxes ? Optional.empty() : boxesOver(mesh, WIDE_BOX));
    }
    Mesh sparse = dimension == 2 ? Mesh.square(Effort.COARSE) : Mesh.scattered(dimension, 256);
    return found
        .or(() -> kinks(ratio))
        .or(() -> boxesOver(sparse, WIDE_BOX))
        .or(() -> beyondDoubles(ratio));
  }

  /**
   * Returns c C^(d-1) / (C_1 ... C_d), which is 1 for independence and keeps its size in the tails.
   */
  private Real densityRatio(List<Real> u) {
    Real density = formula.partial(u, Variables.first(dimension));
    Real value = formula.cdf(u).abs();
    Real scale = value;
    for (int j = 0; j < dimension; j++) {
      scale = scale.times(formula.partial(u, List.of(j)).abs().over(value));
    }
    Real zero = density.constant(0);
    return zero.ifBelow(value, zero.ifBelow(scale, density.over(scale), density), density);
  }

  private Optional<Validity> beyondDoubles(Program ratio) {
    if (dimension > 2 || StaticAnalysis.callsProcedure(ratio)) {
      return Optional.empty();
    }
    return hunt.beyondDoubles(new Condition(ratio, DENSITY_TOLERANCE, effort.budget), 2)
        .map(this::negativeDensity);
  }

  private Optional<Validity> boxesOver(Mesh centres, double share) {
    if (dimension > MOST_IN_A_BOX_SEARCH) {
      return Optional.empty();
    }
    Condition volume = new Condition(boxes.around(share), MASS_TOLERANCE, effort.budget / 4);
    return hunt.over(volume, Domain.inner(centres.points))
        .map(v -> negativeMass("a box around ", v));
  }

  /** Tiny boxes astride each kink weigh its singular mass; the density is tried on both sides. */
  private Optional<Validity> kinks(Program ratio) {
    Kinks kinks =
        new Kinks(
            Recorder.compile(
                dimension, u -> List.of(formula.partial(u, List.of(0)), formula.cdf(u))));
    List<double[]> points = mesh.pointsOn(kinks);
    kinkCount = points.size();
    if (points.isEmpty()) {
      return Optional.empty();
    }
    Condition density = new Condition(ratio, DENSITY_TOLERANCE, effort.budget);
    return singularMass(kinks, Domain.inner(points))
        .map(v -> negativeMass("the kink through ", v))
        .or(
            () ->
                hunt.overAndAround(density, Mesh.of(Odds.beside(points)))
                    .map(this::negativeDensity));
  }

  private Optional<Violation> singularMass(Kinks kinks, List<double[]> points) {
    if (dimension > MOST_IN_A_BOX_SEARCH) {
      return Optional.empty();
    }
    Program tiny = boxes.around(dimension == 2 ? 0x1p-22 : 0x1p-7);
    Condition mass = new Condition(tiny, 10 * MASS_TOLERANCE, effort.budget);
    return dimension == 2 ? hunt.alongKinks(mass, kinks, mesh, points) : hunt.over(mass, points);
  }

  private Validity negativeDensity(Violation violation) {
    return refute(
        "the density is negative at " + violation.where(),
        () -> boxes.near(violation.coordinates()));
  }

  private Validity negativeMass(String place, Violation violation) {
    return refute(
        place + violation.where() + " has negative mass",
        () -> boxes.near(violation.coordinates()));
  }

  private Validity refute(String reason, Supplier<Optional<Validity.Witness>> witness) {
    boolean isWanted = effort == Effort.FULL && dimension <= MOST_IN_A_BOX;
    return FormulaChecks.refuted(reason, isWanted ? witness.get() : Optional.empty());
  }
}
