package org.copula4j.engine.joint;

import com.google.common.base.Suppliers;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.api.Simulation;
import org.copula4j.engine.data.NameMatch;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.model.Level;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Probabilities;
import org.copula4j.engine.model.Reflected;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.model.assembly.SerialForm;
import org.copula4j.engine.model.sampling.CopulaSimulation;
import org.copula4j.spi.Interval;
import org.jspecify.annotations.Nullable;

/**
 * A copula with margins: F(x) = C(F1(x1), ..., Fd(xd)), by Sklar's theorem. Immutable and
 * thread-safe. Variables are numbered from 0.
 *
 * <p>Its serial form is its text. A margin that has no text must itself be serializable.
 *
 * <p>A method that takes a point throws {@link CopulaException} unless the point has {@link
 * #dimension} coordinates, none of them NaN.
 *
 * @serial exclude
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc takes @serial on a class; Error Prone does not.
public final class JointDistribution implements Serializable {
  private final Copula copula;
  private final List<Margin> margins;
  private final List<String> names;

  /** The margins, with tails that keep their digits. */
  private final List<Margin> laws;

  private final Probabilities ofCopula;
  private final Supplier<Probabilities> ofSurvivalCopula;
  private final JointDensity density;

  private JointDistribution(Copula copula, List<Margin> margins, List<String> names) {
    this.copula = copula;
    this.margins = margins;
    this.names = names;
    Model model = BuiltCopula.of(copula).model();
    this.ofSurvivalCopula =
        Suppliers.memoize(
            () ->
                new Probabilities(
                    new Model(
                        model.term(),
                        Reflected.survival(model.formula()),
                        dimension(),
                        List.of())));
    IdentityHashMap<Margin, Margin> tailed = new IdentityHashMap<>();
    this.laws =
        margins.stream().map(margin -> tailed.computeIfAbsent(margin, TailedMargin::of)).toList();
    this.ofCopula = new Probabilities(model);
    this.density = new JointDensity(copula, laws);
  }

  /** Joins a copula with one margin for each variable, or one for all. The names are x1, x2, ... */
  public static JointDistribution of(Copula copula, Margin... margins) {
    return of(copula, List.of(margins));
  }

  /** Joins a copula with one margin for each variable, or one for all. The names are x1, x2, ... */
  public static JointDistribution of(Copula copula, List<? extends Margin> margins) {
    int d = copula.dimension();
    if (margins.size() != 1 && margins.size() != d) {
      throw new CopulaException(
          "the model has "
              + d
              + " variables, but there are "
              + margins.size()
              + " margins; give one for each, or one for all");
    }
    return new JointDistribution(
        copula,
        List.copyOf(margins.size() == d ? margins : Collections.nCopies(d, margins.get(0))),
        IntStream.rangeClosed(1, d).mapToObj(i -> "x" + i).toList());
  }

  /** Returns a copy whose variables have these names. */
  public JointDistribution withNames(List<String> variableNames) {
    if (variableNames.size() != dimension()) {
      throw new CopulaException(
          "expected " + dimension() + " names, but there are " + variableNames.size());
    }
    return new JointDistribution(copula, margins, List.copyOf(variableNames));
  }

  /** Returns the number of variables. */
  public int dimension() {
    return copula.dimension();
  }

  /** Returns the copula. */
  public Copula copula() {
    return copula;
  }

  /** Returns one margin for each variable. */
  public List<Margin> margins() {
    return margins;
  }

  /** Returns the variables' names. */
  public List<String> names() {
    return names;
  }

  /**
   * Returns the index of the variable with this name, or this number from 1.
   *
   * @throws CopulaException if there is none
   */
  public int indexOf(String variable) {
    return NameMatch.indexOf(names, variable);
  }

  /** Returns P(X &le; x). */
  public double cdf(double... x) {
    return cdfEstimate(x).value();
  }

  /** Returns P(X &le; x) with its error, which matters where the copula is a numerical integral. */
  public Estimate cdfEstimate(double... x) {
    return ofCopula.cdf(levels(require(x), MarginTails::upTo));
  }

  /** Returns P(X &gt; x), with all its digits in the upper tail. */
  public double survival(double... x) {
    return Probabilities.sure(ofSurvivalCopula.get().cdf(levels(require(x), MarginTails::beyond)));
  }

  private List<Level> levels(double[] x, BiFunction<Margin, Double, Level> level) {
    return IntStream.range(0, x.length).mapToObj(j -> level.apply(laws.get(j), x[j])).toList();
  }

  /** Returns whether there is a density: the continuous variables have no singular part. */
  public boolean hasDensity() {
    return density.exists();
  }

  /**
   * Returns the logarithm of the {@link #density}.
   *
   * @throws CopulaException if there is none, or more than 12 margins are discrete
   */
  public double logDensity(double... x) {
    return density.logAt(require(x));
  }

  /**
   * Returns the density in the continuous variables and the mass in the discrete ones. With
   * discrete margins alone, that is P(X = x). It is 0 outside the support.
   */
  public double density(double... x) {
    return StrictMath.exp(logDensity(x));
  }

  /**
   * Returns Pearson's correlation of two variables, by Hoeffding's formula.
   *
   * @throws CopulaException if a margin has no finite, positive variance
   */
  public Estimate pearson(int first, int second) {
    Hoeffding pair = pair(first, second);
    if (first == second) {
      return new Estimate(1, 0);
    }
    return pair.correlation(BuiltCopula.of(copula).model(), first, second);
  }

  /**
   * Returns the correlations that any copula can give two variables with their margins: from that
   * of the countermonotone copula to that of the comonotone one.
   *
   * @throws CopulaException if a margin has no finite, positive variance
   */
  public Interval pearsonRange(int first, int second) {
    return pair(first, second).range();
  }

  /**
   * Returns the random rows of a seed on the original scale: the quantiles of the copula's rows.
   *
   * <p>Its {@link Simulation#given} takes values on the original scale too. For a discrete margin
   * it conditions on the middle of the value's step in the cdf, and refuses a step of more than 1%,
   * which no single level can stand for.
   */
  public Simulation simulation(long seed) {
    return toOriginalScale(copula.simulation(seed));
  }

  /**
   * Returns fresh random rows on the original scale.
   *
   * @param random gives one {@code nextLong}, which is the seed, and is not kept
   */
  public Simulation simulation(RandomGenerator random) {
    return simulation(random.nextLong());
  }

  /** Carries a simulation of the copula, perhaps given some levels, to the original scale. */
  public Simulation toOriginalScale(Simulation unitScale) {
    if (unitScale.dimension() != dimension() || !(unitScale instanceof CopulaSimulation unit)) {
      throw new CopulaException("expected a simulation of a copula of dimension " + dimension());
    }
    return new JointSimulation(unit, laws, names, Map.of());
  }

  /** Draws rows on the original scale, on all cores. */
  public Sample sample(int rows, long seed) {
    return simulation(seed).take(rows, Execution.parallel());
  }

  /**
   * Draws fresh rows on the original scale, on all cores.
   *
   * @param random gives one {@code nextLong}, which is the seed, and is not kept
   */
  public Sample sample(int rows, RandomGenerator random) {
    return sample(rows, random.nextLong());
  }

  /**
   * Returns the {@linkplain Copula#rosenblatt(Sample, Execution) Rosenblatt transform} of rows on
   * the original scale. A value at a step of its cdf counts as the middle of the step.
   *
   * @throws CopulaException for a value outside its margin, or at a step of more than 1%
   */
  public Sample rosenblatt(Sample points, Execution execution) {
    return copula.rosenblatt(JointRosenblatt.levels(laws, names, points), execution);
  }

  /** Turns rows of independent uniforms into rows on the original scale. */
  public Sample inverseRosenblatt(Sample uniforms, Execution execution) {
    return JointRosenblatt.quantiles(laws, copula.inverseRosenblatt(uniforms, execution));
  }

  private Hoeffding pair(int first, int second) {
    requireVariance(first);
    requireVariance(second);
    return new Hoeffding(laws.get(first), laws.get(second));
  }

  void requireVariance(int variable) {
    Variables.require(variable, dimension());
    double variance = margins.get(variable).variance();
    if (!(variance > 0 && variance < Double.POSITIVE_INFINITY)) {
      throw new CopulaException(
          "the margin "
              + Model.abbreviate(margins.get(variable))
              + " of "
              + names.get(variable)
              + (variance == 0 ? " is constant" : " has infinite variance")
              + ", so it has no Pearson correlation; use tau or rho");
    }
  }

  private double[] require(double[] x) {
    if (x.length != dimension()) {
      throw new CopulaException(
          "the point has " + x.length + " coordinates, but the model has dimension " + dimension());
    }
    double[] copy = x.clone();
    for (int j = 0; j < copy.length; j++) {
      if (Double.isNaN(copy[j])) {
        throw new CopulaException("coordinate " + (j + 1) + " of the point is NaN");
      }
    }
    return copy;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JointDistribution joint
        && copula.equals(joint.copula)
        && margins.equals(joint.margins)
        && names.equals(joint.names);
  }

  @Override
  public int hashCode() {
    return Objects.hash(copula, names);
  }

  @Override
  public String toString() {
    return copula + " with the margins " + margins.stream().map(Model::abbreviate).toList();
  }

  private Object writeReplace() throws NotSerializableException {
    return SerialForm.replacing(this);
  }
}
