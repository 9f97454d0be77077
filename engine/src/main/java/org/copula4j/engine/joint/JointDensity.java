package org.copula4j.engine.joint;

import com.google.common.base.Suppliers;
import com.google.common.cache.CacheBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.model.Density;
import org.copula4j.engine.model.Level;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Reflected;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.engine.numerics.formula.Anchored;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Real;

/**
 * The density or mass of a joint distribution: the margins' own, times the copula's mean density
 * over the steps that the discrete variables take in their cdfs.
 *
 * <p>Each probability enters as the logarithm of its nearer tail, because F(x) rounds to 0 or 1
 * long before the density is negligible.
 */
final class JointDensity {
  private static final int MOST_DISCRETE = 12;
  private static final int CACHED_PROGRAMS = 256;

  /** A mass whose relative error may be larger is refused. */
  private static final double WORST_ERROR = 0.01;

  /** Stands for a tail of 0, at the edge of a continuous margin's support. */
  private static final double LOG_INWARD = -690;

  /**
   * Where a coordinate lies.
   *
   * @param step whether it is an atom of its margin
   * @param upper whether it is measured from the upper end
   * @param first whether its step starts at that end
   * @param last whether its step reaches the other end
   */
  private record Place(boolean step, boolean upper, boolean first, boolean last) {}

  /** What a program computes. */
  private enum Form {
    LOG_DENSITY,
    MEAN_DENSITY,
    LOG_MEAN_DENSITY
  }

  private record Key(List<Place> places, Form form) {}

  private final Copula copula;
  private final Model model;
  private final List<Margin> margins;
  private final List<Integer> continuous;
  private final Supplier<Boolean> smoothCopula;
  private final Supplier<Boolean> exists = Suppliers.memoize(this::decideExistence);
  private final Map<Key, Program> programs =
      CacheBuilder.newBuilder().maximumSize(CACHED_PROGRAMS).<Key, Program>build().asMap();

  JointDensity(Copula copula, List<Margin> margins) {
    this.copula = copula;
    this.model = BuiltCopula.of(copula).model();
    this.smoothCopula = Suppliers.memoize(() -> Measures.hasDensity(model));
    this.margins = margins;
    this.continuous =
        Variables.first(margins.size()).stream().filter(j -> !margins.get(j).isDiscrete()).toList();
  }

  boolean exists() {
    return exists.get();
  }

  private boolean decideExistence() {
    if (continuous.size() < 2 || smoothCopula.get()) {
      return true;
    }
    int[] variables = continuous.stream().mapToInt(Integer::intValue).toArray();
    return variables.length < margins.size()
        && Measures.hasDensity(BuiltCopula.of(copula.margin(variables)).model());
  }

  /** A margin with some atoms is discrete at those, and continuous elsewhere. */
  private boolean isStep(int variable, double x) {
    return margins.get(variable).isDiscrete() || margins.get(variable).mass(x) > 0;
  }

  double logAt(double[] x) {
    long discrete = IntStream.range(0, x.length).filter(j -> isStep(j, x[j])).count();
    if (!exists()) {
      throw new CopulaException(
          model
              + " has a singular part, so there is no density; the cdf and samples are available");
    } else if (discrete > MOST_DISCRETE) {
      throw new CopulaException(
          "a mass takes 2^k values of the cdf for k discrete margins; the limit is k = "
              + MOST_DISCRETE
              + ", but there are "
              + discrete);
    }
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      double term = margins.get(j).logDensity(x[j]);
      if (term == Double.NEGATIVE_INFINITY) {
        return term;
      }
      sum += term;
    }
    sum += logOfCopula(x);
    if (Double.isNaN(sum)) {
      throw model.undefined("joint density", x);
    }
    return sum;
  }

  private double logOfCopula(double[] x) {
    int d = x.length;
    double[] u = new double[d];
    Arrays.setAll(u, j -> margins.get(j).cdf(x[j]));
    boolean smooth = IntStream.range(0, d).noneMatch(j -> isStep(j, x[j]));
    if (smooth
        && Arrays.stream(u).allMatch(p -> p > Double.MIN_NORMAL && p < 1 - MarginTails.NEAR_ONE)) {
      return copula.logDensity(u);
    }
    List<Place> places = new ArrayList<>();
    double[] logs = new double[2 * d];
    boolean onEdge = false;
    for (int j = 0; j < d; j++) {
      Margin margin = margins.get(j);
      boolean step = isStep(j, x[j]);
      double before = step ? Math.nextDown(x[j]) : x[j];
      boolean upper = margin.cdf(before) > (step ? 0.5 : 1 - MarginTails.NEAR_ONE);
      double near = upper ? margin.logSurvival(x[j]) : margin.logCdf(before);
      double far = upper ? margin.logSurvival(before) : margin.logCdf(x[j]);
      boolean first = near == Double.NEGATIVE_INFINITY;
      onEdge |= first;
      places.add(new Place(step, upper, first, far == 0));
      logs[j] = first ? LOG_INWARD : near;
      logs[d + j] = far == Double.NEGATIVE_INFINITY ? LOG_INWARD : far;
    }
    if (smooth && onEdge) {
      return onEdge(x);
    }
    return smooth ? logarithm(program(places, Form.LOG_DENSITY), logs) : logOfMean(places, logs);
  }

  /**
   * Returns the limit at an edge, with the copula reflected so that no other level rounds to one.
   */
  private double onEdge(double[] x) {
    List<Level> levels =
        Variables.first(x.length).stream()
            .map(j -> MarginTails.upTo(margins.get(j), x[j]))
            .toList();
    Set<Integer> upper =
        Variables.first(x.length).stream()
            .filter(j -> levels.get(j).upper())
            .collect(Collectors.toSet());
    Model reflected =
        new Model(model.term(), Reflected.of(model.formula(), upper), x.length, List.of());
    return new Density(reflected).logAt(levels.stream().mapToDouble(Level::tail).toArray());
  }

  private double logOfMean(List<Place> places, double[] logs) {
    Program differences = program(places, Form.MEAN_DENSITY);
    Supplier<Estimate> integral = Suppliers.memoize(() -> integrate(places, logs));
    if (differences.callsProcedure() && integral.get().error() < 1e-8) {
      return integral.get().value();
    }
    Estimate mean = differences.evaluate(logs, Tolerance.relative(1e-11)).get(0);
    double error = mean.value() > Double.MIN_NORMAL ? mean.error() / mean.value() : Double.NaN;
    if (error < 1e-8) {
      return StrictMath.log(mean.value());
    }
    boolean tiny = Math.abs(mean.value()) + mean.error() < 1e-13;
    // Under a singular copula a tiny mean is an exact 0, which no precision would settle.
    double small =
        tiny && smoothCopula.get()
            ? logarithm(program(places, Form.LOG_MEAN_DENSITY), logs)
            : Double.NaN;
    if (Double.isFinite(small)) {
      return small;
    } else if (integral.get().error() < WORST_ERROR && !(error < integral.get().error())) {
      return integral.get().value();
    } else if (error < WORST_ERROR) {
      return StrictMath.log(mean.value());
    }
    return tiny ? Double.NEGATIVE_INFINITY : Double.NaN;
  }

  private Estimate integrate(List<Place> places, double[] logs) {
    List<Integer> steps =
        Variables.first(places.size()).stream().filter(j -> places.get(j).step()).toList();
    return steps.size() <= StepAverage.MOST_STEPS && smoothCopula.get()
        ? StepAverage.logOf(program(places, Form.LOG_DENSITY), logs, steps)
        : new Estimate(Double.NaN, Double.NaN);
  }

  /** Evaluates a logarithm, or gives NaN if it is not sure. */
  private static double logarithm(Program program, double[] logs) {
    Estimate result = program.evaluate(logs, Tolerance.logarithmic(1e-11)).get(0);
    double value = result.value();
    return Double.isInfinite(value) || result.error() <= 1e-6 * (1 + Math.abs(value))
        ? value
        : Double.NaN;
  }

  private Program program(List<Place> places, Form form) {
    return programs.computeIfAbsent(
        new Key(places, form),
        key -> model.compile(2 * places.size(), logs -> List.of(formula(places, form, logs))));
  }

  private Real formula(List<Place> places, Form form, List<Real> logs) {
    int d = places.size();
    Set<Integer> upper =
        Variables.first(d).stream().filter(j -> places.get(j).upper()).collect(Collectors.toSet());
    Optional<CopulaFormula> reflected =
        upper.isEmpty() ? Optional.empty() : model.formula().reflected(upper);
    CopulaFormula formula = reflected.orElse(model.formula());
    List<Real> low = new ArrayList<>();
    List<Real> high = new ArrayList<>();
    Real volume = logs.get(0).constant(1);
    List<Integer> cutBelow = new ArrayList<>();
    Set<Integer> reachOne = new HashSet<>();
    for (int j = 0; j < d; j++) {
      Place place = places.get(j);
      boolean turn = place.upper() && reflected.isEmpty();
      Real near = logs.get(j).exp();
      Real far = logs.get(d + j).exp();
      low.add(turn ? Anchored.reflect(level(far)) : level(near));
      high.add(turn ? Anchored.reflect(level(near)) : level(far));
      if (place.step()) {
        volume = volume.times(place.first() ? far : far.minus(near));
        if (turn || !place.first()) {
          cutBelow.add(j);
        }
        if (turn ? place.first() : place.last()) {
          reachOne.add(j);
        }
      }
    }
    if (form == Form.LOG_DENSITY) {
      return Anchored.valueOf(formula.logDensity(high));
    }
    List<Integer> points = Variables.first(d).stream().filter(j -> !places.get(j).step()).toList();
    List<Real> terms = new ArrayList<>();
    for (int corner = 0; corner < 1 << cutBelow.size(); corner++) {
      List<Real> point = new ArrayList<>(high);
      Set<Integer> absent = new HashSet<>(reachOne);
      for (int bit = 0; bit < cutBelow.size(); bit++) {
        if ((corner >> bit & 1) == 1) {
          int j = cutBelow.get(bit);
          point.set(j, low.get(j));
          absent.remove(j);
        }
      }
      List<Integer> kept = Variables.first(d).stream().filter(j -> !absent.contains(j)).toList();
      Real term = Variables.marginalPartial(formula, kept, point, points);
      terms.add(Anchored.valueOf(term).times(Integer.bitCount(corner) % 2 == 0 ? 1 : -1));
    }
    Real mean = Real.sum(terms).over(volume);
    return form == Form.MEAN_DENSITY ? mean : mean.log();
  }

  private static Real level(Real u) {
    return Anchored.level(u, u.complement());
  }
}
