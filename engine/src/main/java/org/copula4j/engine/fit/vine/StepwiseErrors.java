package org.copula4j.engine.fit.vine;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ranks.Steps;
import org.copula4j.engine.data.steps.DataSteps;
import org.copula4j.engine.fit.criteria.Scoring;
import org.copula4j.engine.fit.errors.Information;
import org.copula4j.engine.fit.errors.RowInfluence;
import org.copula4j.engine.fit.errors.Sandwich;
import org.copula4j.engine.fit.unknowns.Edges;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.model.vine.Edge;
import org.copula4j.engine.model.vine.LevelCode;
import org.copula4j.engine.model.vine.Structure;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.tasks.Tasks;

/**
 * The standard errors of a vine that is fitted tree by tree (Hobaek Haff). A row moves an edge's
 * score equations directly, through the estimates of the edges before it, and through the ranks.
 * The last two are found by the chain rule, backwards over those edges.
 */
final class StepwiseErrors {
  /**
   * In edges times rows; each takes about 100 bytes. Beyond it the errors are scaled from fewer
   * rows.
   */
  private static final int MOST_WORK = 3_000_000;

  private static final int LEAST_ROWS = 500;

  private final PseudoObservations data;
  private final GrowingVine trees;
  private final Map<Edge, EdgeDerivatives> derivatives = new HashMap<>();

  /** By edge, what one more observation like each row does to each of its free axes. */
  private final Map<Edge, double[][]> effects = new HashMap<>();

  private final List<Steps> margins;

  private StepwiseErrors(PseudoObservations data, GrowingVine trees) {
    this.data = data;
    this.trees = trees;
    this.margins =
        IntStream.range(0, data.dimension()).mapToObj(j -> DataSteps.of(data, j)).toList();
  }

  /** Returns, by edge, the errors of its values; 0 for one that has none. */
  static Map<Edge, double[]> of(
      Structure structure,
      List<Optional<PairEstimate>> estimates,
      PseudoObservations all,
      Scoring scoring,
      Execution execution) {
    int stride =
        IntMath.divide(
            all.size(), Math.max(1, MOST_WORK / structure.edges().size()), RoundingMode.CEILING);
    if (stride > 1 && all.size() / stride < LEAST_ROWS) {
      throw new CopulaException("the vine has too many pairs for them; use fewer trees");
    } else if (DataSteps.isCensoredOnBothSides(all)) {
      throw new CopulaException("a column is censored on both sides; use a bootstrap");
    }
    PseudoObservations data =
        stride == 1
            ? all
            : all.withWeights(
                IntStream.range(0, all.size())
                    .mapToDouble(row -> row % stride == 0 ? all.weight(row) : 0)
                    .toArray());
    GrowingVine trees =
        GrowingVine.over(structure, scoring.boxes(data), /* keepsRows= */ true)
            .fitAll(
                GrowingVine.eachBy(
                    (edge, rows) -> new GrowingVine.Link(rows, estimates.get(edge.index())),
                    0,
                    execution));
    Map<Edge, double[]> errors = new StepwiseErrors(data, trees).errors(execution);
    errors
        .values()
        .forEach(
            each ->
                MathArrays.scaleInPlace(Math.sqrt(data.totalWeight() / all.totalWeight()), each));
    return errors;
  }

  private Map<Edge, double[]> errors(Execution execution) {
    List<Edge> edges = trees.structure.edges();
    Set<Edge> feeding =
        edges.stream()
            .flatMap(
                edge ->
                    IntStream.of(0, 1)
                        .boxed()
                        .flatMap(side -> trees.structure.source(edge.input(side)).stream()))
            .collect(Collectors.toSet());
    Map<Edge, double[][]> information = new ConcurrentHashMap<>();
    Iterator<Edge> next = edges.iterator();
    Tasks.inOrder(
        execution,
        edges.size(),
        index -> {
          Edge edge = edges.get((int) index);
          GrowingVine.Link link = trees.link(edge);
          int[] axes = new int[0];
          if (link.estimate.filter(pair -> pair.optimum().z.length > 0).isPresent()) {
            PairEstimate pair = link.estimate.get();
            Problem problem = pair.family().problem.orElseThrow();
            Information found =
                Information.of(
                    problem,
                    link.rows.distinct().boxes(pair.turn()),
                    pair.optimum().z,
                    Edges.freeAxes(problem, pair.optimum()),
                    Execution.sequential());
            axes = found.axes;
            information.put(edge, found.matrix);
          }
          return new EdgeDerivatives(link, axes, feeding.contains(edge));
        },
        found -> derivatives.put(next.next(), found));
    Map<Edge, double[]> errors = new HashMap<>();
    for (Edge edge : edges) {
      Tasks.checkCancelled(execution);
      double[][] matrix = information.get(edge);
      if (matrix != null && matrix.length > 0) {
        PairEstimate pair = trees.link(edge).estimate.orElseThrow();
        double[][] influence =
            IntStream.range(0, matrix.length)
                .mapToObj(axis -> influence(edge, axis))
                .toArray(double[][]::new);
        Sandwich equations = new Sandwich(derivativesOf(edge).axes, matrix, influence, data);
        try {
          errors.put(
              edge,
              equations.errors(pair.family().problem.orElseThrow().unknowns, pair.optimum().z));
          effects.put(edge, equations.effects());
        } catch (CopulaException notIdentified) {
          // The edge has no errors, and counts as fixed for the later ones.
        }
      }
    }
    return errors;
  }

  private EdgeDerivatives derivativesOf(Edge edge) {
    return Objects.requireNonNull(derivatives.get(edge));
  }

  /** Returns what one more observation like each row does to one of an edge's score equations. */
  private double[] influence(Edge edge, int axis) {
    double[] influence = derivativesOf(edge).scores[axis].clone();
    // The equation's derivatives by the ends of each slot, as 2 slot + end, latest first.
    TreeMap<Integer, double[]> adjoints = new TreeMap<>();
    pass(adjoints, edge, trees.weights, derivativesOf(edge).scoresByInput[axis]);
    for (Map.Entry<Integer, double[]> last; (last = adjoints.pollLastEntry()) != null; ) {
      int slot = last.getKey() / 2;
      Optional<Edge> source = trees.structure.source(slot);
      if (source.isEmpty()) {
        addRanks(influence, slot, last.getKey() % 2, last.getValue());
        continue;
      }
      int end = last.getKey() - 2 * source.get().firstOutput();
      double[][] effect = effects.getOrDefault(source.get(), new double[0][]);
      for (int a = 0; a < effect.length; a++) {
        Matrices.addTo(
            influence,
            Matrices.dot(last.getValue(), derivativesOf(source.get()).outputsByAxis[end][a]),
            effect[a]);
      }
      pass(
          adjoints, source.get(), last.getValue(), derivativesOf(source.get()).outputsByInput[end]);
    }
    return influence;
  }

  private static void pass(
      Map<Integer, double[]> adjoints, Edge edge, double[] outer, double[][] byInput) {
    for (int input = 0; input < EdgeDerivatives.ENDS; input++) {
      double[] inner = byInput[input];
      double[] sum =
          inner.length == 0
              ? inner
              : adjoints.computeIfAbsent(
                  2 * edge.input(input / 2) + input % 2, any -> new double[outer.length]);
      for (int row = 0; row < sum.length; row++) {
        sum[row] += outer[row] * inner[row];
      }
    }
  }

  private void addRanks(double[] influence, int variable, int end, double[] byLogOdds) {
    Stretches own = trees.variables.get(variable);
    Steps margin = margins.get(variable);
    double[] byEdge = new double[margin.levels.count() + 1];
    for (int row = 0; data.isRanked() && row < byLogOdds.length; row++) {
      double u = LevelCode.value(own.end(end)[row]);
      RowInfluence.addByEdge(
          byEdge,
          margin,
          row,
          own.isPoint(row),
          end == 1,
          byLogOdds[row] == 0 ? 0 : byLogOdds[row] / (u * (1 - u)));
    }
    Matrices.addTo(influence, 1, margin.influence(byEdge));
  }
}
