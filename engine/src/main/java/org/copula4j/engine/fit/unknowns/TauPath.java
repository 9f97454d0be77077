package org.copula4j.engine.fit.unknowns;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Measure;
import org.copula4j.engine.model.ArchimedeanFormula;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.PairKernel;
import org.copula4j.engine.model.PluginCalls;
import org.copula4j.engine.model.assembly.Assembler;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.optimise.Axis;
import org.copula4j.spi.Definition;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Term;

/**
 * A path through a problem's typical starts, along which Kendall's tau grows: it gives first
 * guesses.
 */
final class TauPath {
  /** With more axes, or those of several calls, there may be peaks that one start would miss. */
  private static final int MOST_AXES = 2;

  private static final int NODES = 16;
  private static final double STRONGEST = 0.995;
  private static final double FARTHEST = 2;

  /** Keeps the path off whole numbers, each of which would need a formula of its own. */
  private static final double OFFSET = 0.0137;

  private static final int REMEMBERED = 128;
  private static final Cache<Assembler, Cache<Object, TauPath>> KNOWN =
      CacheBuilder.newBuilder().weakKeys().build();

  private final List<Axis> axes;

  /** Positions by the inverse hyperbolic tangent of their tau, in which they are nearly linear. */
  private final NavigableMap<Double, double[]> stations = new TreeMap<>();

  /** Returns the path, which each engine finds once for a family, however many estimators ask. */
  static TauPath of(Problem problem) {
    if (problem.axes.size() > MOST_AXES) {
      return new TauPath(problem);
    }
    List<Object> key = List.of(problem.term, problem.dimension, definitions(problem.term).toList());
    Cache<Object, TauPath> known =
        KNOWN
            .asMap()
            .computeIfAbsent(
                problem.assembler,
                any -> CacheBuilder.newBuilder().maximumSize(REMEMBERED).build());
    TauPath path = known.getIfPresent(key);
    if (path == null) {
      path = new TauPath(problem);
      known.put(key, path);
    }
    return path;
  }

  /** Terms are equal by their names, which two plugins can share. */
  private static Stream<Definition> definitions(Term<?> term) {
    return Stream.concat(
        Stream.of(term.definition()), term.operands().stream().flatMap(TauPath::definitions));
  }

  private TauPath(Problem problem) {
    this.axes = problem.axes;
    boolean applies =
        axes.size() <= MOST_AXES
            && problem.unknowns.belongToOneCall()
            && problem.slots(Slot.Single.class).size() == axes.size();
    int count = applies ? axes.stream().mapToInt(axis -> axis.starts.length).max().orElse(0) : 0;
    for (int station = 0; station < count; station++) {
      double[] z = new double[axes.size()];
      for (int i = 0; i < z.length; i++) {
        Axis axis = axes.get(i);
        z[i] = axis.clamp(axis.starts[station % axis.starts.length] + OFFSET);
      }
      double tau = roughTau(problem, z);
      if (Math.abs(tau) < 1) {
        stations.putIfAbsent(stretched(tau), z);
      }
    }
  }

  /** Returns the position of about this tau; only a single axis goes beyond the last start. */
  Optional<double[]> at(double tau) {
    if (stations.size() < 2) {
      return stations.values().stream().findFirst();
    }
    double wanted = stretched(tau);
    double within =
        Math.max(stations.firstKey(), Math.min(Math.nextDown(stations.lastKey()), wanted));
    Map.Entry<Double, double[]> below = Objects.requireNonNull(stations.floorEntry(within));
    Map.Entry<Double, double[]> above = Objects.requireNonNull(stations.higherEntry(within));
    double share =
        ((axes.size() == 1 ? wanted : within) - below.getKey()) / (above.getKey() - below.getKey());
    double[] z = new double[axes.size()];
    for (int i = 0; i < z.length; i++) {
      double from = below.getValue()[i];
      double to = above.getValue()[i];
      double position = from + share * (to - from);
      z[i] =
          axes.get(i)
              .clamp(
                  Doubles.constrainToRange(
                      position, Math.min(from, to) - FARTHEST, Math.max(from, to) + FARTHEST));
    }
    return Optional.of(z);
  }

  private static double stretched(double tau) {
    double bounded = Doubles.constrainToRange(tau, -STRONGEST, STRONGEST);
    return StrictMath.log((1 + bounded) / (1 - bounded));
  }

  /**
   * Without a closed form, 1 - 4 &int;&int; C_u C_v over one block of midpoints; NaN if it is no
   * copula.
   */
  private static double roughTau(Problem problem, double[] z) {
    try {
      Model model = problem.model(z);
      OptionalDouble stated =
          PluginCalls.guard(model.term(), () -> model.formula().closedForm(Measure.KENDALL_TAU));
      if (stated.isPresent()) {
        return stated.getAsDouble();
      } else if (!mayBeInverted(model)) {
        return Double.NaN;
      }
      double[] u = new double[NODES * NODES];
      double[] v = new double[u.length];
      for (int i = 0; i < u.length; i++) {
        u[i] = (Math.floorDiv(i, NODES) + 0.5) / NODES;
        v[i] = (i % NODES + 0.5) / NODES;
      }
      double[][] conditionals = new PairKernel(model).roughConditionals(u, v);
      return areCdfs(conditionals[0])
          ? 1 - 4 * Matrices.dot(conditionals[0], conditionals[1]) / u.length
          : Double.NaN;
    } catch (CopulaException e) {
      // The search will meet the same failure, and it reports it.
      return Double.NaN;
    }
  }

  /** A start needs no better test of validity than this, since the search's end gets one. */
  private static boolean areCdfs(double[] lines) {
    for (int i = 0; i < lines.length; i++) {
      double before = i % NODES == 0 ? 0 : lines[i - 1];
      if (!(lines[i] >= before - 1e-9 && lines[i] <= 1 + 1e-9)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Solving for the psi of a phi that does not fall would take each row to the end of the wide
   * range.
   */
  private static boolean mayBeInverted(Model model) {
    if (!(model.dependence() instanceof Generator)) {
      return true;
    }
    double[] slopes =
        model.compile(
                "slope of ln phi",
                1,
                (copula, u) ->
                    List.of(
                        u.get(0)
                            .derivative(
                                x -> ((ArchimedeanFormula) copula).generator().phi(x).log())))
            .evaluateWide(List.of(new double[] {0.3}, new double[] {0.7}))[0];
    return slopes[0] < 0 && slopes[1] < 0;
  }
}
