package org.copula4j.engine.model.vine;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.copula4j.api.Estimate;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.ForwardingFormula;
import org.copula4j.engine.model.Level;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.OwnRosenblatt;
import org.copula4j.engine.model.Reflected;
import org.copula4j.engine.model.Rosenblatt;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.numerics.formula.Anchored;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Procedure;
import org.copula4j.spi.Real;
import org.jspecify.annotations.Nullable;

/**
 * A vine, or a margin or reflection of one, as a formula. Its density and its cdf are single steps
 * of ordinary code, which walk the edges, so a vine of any size is a small graph.
 */
public final class VineFormula implements CopulaFormula, OwnRosenblatt {
  /** Twice this many points give a cdf for bulk work, to about three digits. */
  private static final int BULK_POINTS = Block.ROWS / 2;

  private final PairedVine vine;
  private final List<Integer> variables;

  /** Which of this formula's variables are reflected. */
  private final Set<Integer> flipped;

  /** The route through the variables, unless it must pass others. */
  private final Supplier<Optional<Route>> closed;

  public VineFormula(PairedVine vine) {
    this(vine, Variables.first(vine.dimension()), Set.of());
  }

  private VineFormula(PairedVine vine, List<Integer> variables, Set<Integer> flipped) {
    this.vine = vine;
    this.variables = variables;
    this.flipped = flipped;
    this.closed =
        Suppliers.memoize(
            () ->
                Optional.of(Route.through(vine, variables))
                    .filter(route -> route.stops.size() == variables.size()));
  }

  /** Returns the vine behind a formula, if there is one. */
  public static Optional<VineFormula> behind(CopulaFormula formula) {
    return ForwardingFormula.unwrap(formula) instanceof VineFormula vine
        ? Optional.of(vine)
        : Optional.empty();
  }

  public PairedVine vine() {
    return vine;
  }

  /** Returns the pair copulas that this formula depends on. */
  public List<Model> models() {
    return Route.through(vine, variables).stops.stream()
        .flatMap(stop -> stop.chain().stream())
        .flatMap(edge -> vine.pair(edge).stream())
        .map(VinePair::model)
        .toList();
  }

  /** Returns the vine's own number of one of this formula's variables. */
  public int variable(int index) {
    return variables.get(index);
  }

  /** Turns a {@link LevelCode} of one of this formula's variables into the vine's, or back. */
  public double turn(int index, double code) {
    return flipped.contains(index) ? LevelCode.reflect(code) : code;
  }

  public double[] turn(int index, double[] codes) {
    return flipped.contains(index) ? LevelCode.reflect(codes) : codes;
  }

  @Override
  public int dimension() {
    return variables.size();
  }

  @Override
  public Real cdf(List<Real> u) {
    return partial(u, List.of());
  }

  @Override
  public Real partial(List<Real> u, List<Integer> axes) {
    if (dimension() == 2 && !(margin(Variables.first(2)) instanceof VineFormula)) {
      return margin(Variables.first(2)).partial(u, axes);
    }
    if (axes.size() == dimension()) {
      return logDensity(u).exp();
    }
    // The integral counts as a constant in a derivative, and a term of 0 brings the exact gradient.
    return call(new Integral(axes, /* isLog= */ false), u)
        .plus(u.get(0).call(new CdfGradient(axes), u.subList(1, u.size())));
  }

  @Override
  public Real logDensity(List<Real> u) {
    return call(
        closed
            .get()
            .<Procedure>map(EdgeSum::new)
            .orElseGet(() -> new Integral(Variables.first(dimension()), /* isLog= */ true)),
        u);
  }

  private static Real call(Procedure procedure, List<Real> u) {
    List<Real> codes = u.stream().map(LevelCode::of).toList();
    Real result = codes.get(0).call(procedure, codes.subList(1, codes.size()));
    return u.stream().anyMatch(Anchored.class::isInstance) ? Anchored.free(result) : result;
  }

  /**
   * Returns the integral over a box of this formula's variables, whose bounds are {@link
   * LevelCode}s.
   */
  public BoxIntegral over(double[] lower, double[] upper) {
    double[] from = Columns.filled(vine.dimension(), LevelCode.ZERO);
    double[] to = Columns.filled(vine.dimension(), LevelCode.ONE);
    for (int j = 0; j < dimension(); j++) {
      from[variable(j)] = Math.min(turn(j, lower[j]), turn(j, upper[j]));
      to[variable(j)] = Math.max(turn(j, lower[j]), turn(j, upper[j]));
    }
    return new BoxIntegral(vine, from, to);
  }

  @Override
  public CopulaFormula margin(List<Integer> kept) {
    Set<Integer> stillFlipped =
        Variables.first(kept.size()).stream()
            .filter(j -> flipped.contains(kept.get(j)))
            .collect(Collectors.toUnmodifiableSet());
    List<Integer> own = Variables.pick(variables, kept);
    if (own.size() == 2) {
      Optional<Edge> edge =
          vine.structure().between(own.get(0), own.get(1)).filter(found -> found.tree() == 0);
      Optional<VinePair> pair = edge.flatMap(vine::pair);
      if (pair.isPresent()) {
        return Reflected.of(
            Variables.margin(
                pair.get().model().formula(),
                own.stream().map(edge.orElseThrow()::sideOf).toList()),
            stillFlipped);
      }
    }
    return new VineFormula(vine, own, stillFlipped);
  }

  @Override
  public Optional<CopulaFormula> reflected(Set<Integer> turned) {
    return Optional.of(
        new VineFormula(vine, variables, Set.copyOf(Sets.symmetricDifference(flipped, turned))));
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    return Optional.of(Validity.proved("any copulas on the edges of a vine make a copula"));
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    CopulaFormula pair = margin(Variables.first(2));
    return pair instanceof VineFormula apart
        ? OptionalDouble.of(VineMeasures.sure(apart, measure))
        : pair.closedForm(measure);
  }

  boolean isFlipped(int index) {
    return flipped.contains(index);
  }

  /**
   * As one graph, for a model that is made from the vine; a vine itself is drawn by {@link
   * VineDraws}.
   */
  @Override
  public Optional<List<Real>> draw(Noise noise, int dimension) {
    Real[] slots = new Real[vine.structure().slotCount()];
    for (Route.Stop stop : Route.through(vine, variables).stops) {
      Real own = noise.uniform();
      for (Edge edge : Lists.reverse(stop.chain())) {
        int side = edge.sideOf(stop.variable());
        List<Real> inputs = List.of(own, slots[edge.input(1 - side)]);
        List<Real> results =
            vine.pair(edge)
                .map(
                    pair ->
                        VinePair.formula(
                            new VinePair.Step(side, true, true, true, false),
                            pair.model().formula(),
                            inputs.get(0),
                            inputs.get(1)))
                .orElse(inputs);
        slots[edge.output(side)] = own;
        slots[edge.output(1 - side)] = results.get(VinePair.PARTNER);
        own = results.get(VinePair.OWN);
      }
      slots[stop.variable()] = own;
    }
    return Optional.of(
        Variables.first(dimension()).stream()
            .map(j -> isFlipped(j) ? Anchored.reflect(slots[variable(j)]) : slots[variable(j)])
            .toList());
  }

  @Override
  public Optional<List<Integer>> order() {
    return closed.get().map(route -> route.variables().stream().map(this::indexOf).toList());
  }

  private int indexOf(int variable) {
    return variable < dimension() && variable(variable) == variable
        ? variable
        : variables.indexOf(variable);
  }

  @Override
  public double[][] transform(double[][] columns, boolean inverse) {
    Route route = closed.get().orElseThrow();
    Walk walk = new Walk(route, columns[0].length);
    double[][] results = new double[columns.length][];
    for (int j : order().orElseThrow()) {
      double[] given = columns[j];
      double[] codes =
          turn(
              j,
              LevelCode.arePlain(given)
                  ? given
                  : Arrays.stream(given)
                      .map(
                          u ->
                              LevelCode.of(
                                  u == 1
                                      ? Level.belowOneBy(Rosenblatt.INWARD)
                                      : Level.of(u == 0 ? Rosenblatt.INWARD : u)))
                      .toArray());
      double[] found = turn(j, inverse ? walk.draw(codes) : walk.transform(codes));
      results[j] = new double[given.length];
      Arrays.setAll(
          results[j],
          row -> given[row] == 0 || given[row] == 1 ? given[row] : LevelCode.value(found[row]));
    }
    return results;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VineFormula that
        && vine.equals(that.vine)
        && variables.equals(that.variables)
        && flipped.equals(that.flipped);
  }

  @Override
  public int hashCode() {
    return 31 * variables.hashCode() + flipped.hashCode();
  }

  /** The log-density: the sum over the edges. */
  private final class EdgeSum implements Procedure {
    private final Route route;

    EdgeSum(Route route) {
      this.route = route;
    }

    @Override
    public double apply(double[] codes) {
      double[] result = new double[1];
      applyToColumns(Matrices.transpose(new double[][] {codes}), result, 1);
      return result[0];
    }

    @Override
    public void applyToColumns(double[][] columns, double[] results, int rows) {
      Walk walk = new Walk(route, rows);
      for (Route.Stop stop : route.stops) {
        int j = indexOf(stop.variable());
        walk.weigh(turn(j, Arrays.copyOf(columns[j], rows)));
      }
      System.arraycopy(walk.logWeights(), 0, results, 0, rows);
    }
  }

  /** The cdf, differentiated once by some variables. */
  private final class Integral implements Procedure {
    private final List<Integer> axes;
    private final boolean isLog;

    Integral(List<Integer> axes, boolean isLog) {
      this.axes = axes;
      this.isLog = isLog;
    }

    private BoxIntegral below(double[] codes) {
      double[] lower = Columns.filled(codes.length, LevelCode.ZERO);
      axes.forEach(j -> lower[j] = codes[j]);
      return over(lower, codes);
    }

    @Override
    public double apply(double[] codes) {
      double log = below(codes).roughLog(0, BULK_POINTS).value();
      return isLog ? log : StrictMath.exp(log);
    }

    @Override
    public Estimate estimate(double[] codes) {
      Estimate log = below(codes).log();
      double value = StrictMath.exp(log.value());
      return isLog ? log : new Estimate(value, value * log.error());
    }

    @Override
    public Optional<Real> derivative(List<Real> codes, int index) {
      return isLog ? Optional.empty() : Optional.of(codes.get(0).constant(0));
    }
  }

  /** Zero, with the derivatives of such an integral. */
  private final class CdfGradient implements Procedure {
    private final List<Integer> axes;

    CdfGradient(List<Integer> axes) {
      this.axes = axes;
    }

    @Override
    public double apply(double[] u) {
      return 0;
    }

    @Override
    public Optional<Real> derivative(List<Real> u, int index) {
      return axes.contains(index)
          ? Optional.empty()
          : Optional.of(partial(u, Stream.concat(axes.stream(), Stream.of(index)).toList()));
    }
  }
}
