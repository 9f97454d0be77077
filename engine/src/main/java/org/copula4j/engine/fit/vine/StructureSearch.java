package org.copula4j.engine.fit.vine;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.api.Execution;
import org.copula4j.engine.model.vine.Edge;
import org.copula4j.engine.model.vine.Structure;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.tasks.Tasks;

/**
 * Finds a vine's trees. The greedy rule of Dissmann, Brechmann, Czado and Kurowicka looks at one
 * tree at a time. So other vines are grown too, each with one early edge of the best so far made
 * lighter or heavier, and all are judged by quick fits of all their pairs. Pairs that a change does
 * not reach are not fitted again.
 */
final class StructureSearch {
  private static final int TRIALS_AT_ONCE = 2;
  private static final int FEWEST_TRIALS = 24;
  private static final int MOST_TRIALS = 120;

  /** In edges times rows, beyond which the default trials become fewer. */
  private static final double AMPLE_WORK = 6e4;

  /** The search sees no more rows than this. */
  private static final int MOST_ROWS = 5000;

  /** After so many trees in a row that gain nothing, no more are grown. */
  private static final int MOST_IDLE_TREES = 2;

  private final VineOptions options;
  private final PairSelector selector;
  private final NextTree next;
  private final Execution execution;

  /**
   * A grown vine, the factors on its weights by their two variables, and its gain over
   * independence.
   */
  private record Trial(GrowingVine trees, Map<List<Integer>, Double> biases, double gain) {}

  StructureSearch(
      VineOptions options,
      PairSelector selector,
      List<Stretches> variables,
      double[] weights,
      Execution execution) {
    this.options = options;
    this.selector = selector;
    this.next = new NextTree(options, orderOf(variables, weights));
    this.execution = execution;
  }

  /**
   * Sorts variables by how they go with the sum of all, which no order of columns or rows changes.
   */
  private static Comparator<Integer> orderOf(List<Stretches> variables, double[] weights) {
    double[] sum = new double[weights.length];
    variables.forEach(variable -> Matrices.addTo(sum, 1, variable.scores()));
    double[] keys =
        variables.stream()
            .mapToDouble(variable -> (float) PairRows.cosine(variable.scores(), sum, weights))
            .toArray();
    return Comparator.<Integer>comparingDouble(j -> keys[j])
        .thenComparing(j -> variables.get(j).lower, Arrays::compare);
  }

  static int edgeCount(int dimension, int depth) {
    return depth * dimension - depth * (depth + 1) / 2;
  }

  /**
   * Returns how many other structures are to be tried: about as much work as the exact fits are.
   */
  int trials(int dimension, double observations) {
    int edges = edgeCount(dimension, options.depth());
    double share =
        Math.min(1, AMPLE_WORK / (edges * Math.min(MOST_ROWS, Math.max(500, observations))));
    int wanted = Ints.constrainToRange(2 * selector.candidateCount(), FEWEST_TRIALS, MOST_TRIALS);
    return !selector.canScreen() || dimension < 3
        ? 0
        : options.trials().orElse((int) (share * Math.min(wanted, edges * edges / 3)));
  }

  /** Grows the greedy vine with a fitter. */
  GrowingVine greedy(List<Stretches> variables, double[] weights, GrowingVine.Fitter fitter) {
    return grow(
            new GrowingVine(
                new Structure(variables.size()), variables, weights, /* keepsRows= */ false),
            Map.of(),
            fitter)
        .trees;
  }

  /** Returns the best structure of the greedy one and some others. */
  Structure best(List<Stretches> all, double[] allWeights, int trials, Runnable afterTrial) {
    int[] rows =
        IntStream.range(0, Math.min(MOST_ROWS, allWeights.length))
            .map(i -> (int) ((long) i * allWeights.length / Math.min(MOST_ROWS, allWeights.length)))
            .toArray();
    List<Stretches> variables =
        all.stream().map(variable -> variable.pick(rows).middles()).toList();
    double[] weights = Matrices.pick(allWeights, rows);
    Trial best = trial(variables, weights, Map.of(), Map.of());
    SplittableRandom random = new SplittableRandom(0);

    for (int done = 0; done < trials; done += TRIALS_AT_ONCE) {
      Trial from = best;
      Map<List<Stretches>, GrowingVine.Link> known = new HashMap<>();
      from.trees.structure.edges().stream()
          .map(from.trees::link)
          .forEach(link -> known.put(key(link.rows), link));
      List<Map<List<Integer>, Double>> changes =
          Stream.generate(() -> changed(from, random))
              .limit(Math.min(TRIALS_AT_ONCE, trials - done))
              .toList();
      List<Trial> found = new ArrayList<>(List.of(from));
      Tasks.inOrder(
          execution,
          changes.size(),
          index -> trial(variables, weights, changes.get((int) index), known),
          trial -> {
            found.add(trial);
            afterTrial.run();
          });
      best = Collections.max(found, Comparator.comparingDouble(Trial::gain));
    }
    return best.trees.structure;
  }

  private static List<Stretches> key(PairRows rows) {
    return List.of(rows.side(0), rows.side(1));
  }

  /**
   * Makes an edge lighter, or so heavy that it moves to an earlier tree. Early trees hold most of
   * the dependence, so they are changed most often.
   */
  private static Map<List<Integer>, Double> changed(Trial from, SplittableRandom random) {
    List<Edge> edges = from.trees.structure.edges();
    double share = random.nextDouble();
    Edge edge =
        edges.get(
            (int) (share * share * Math.min(edges.size(), 4 * from.trees.structure.dimension())));
    Map<List<Integer>, Double> biases = new HashMap<>(from.biases);
    double lighter = 0.5 * random.nextDouble();
    biases.merge(
        List.of(edge.first(), edge.second()),
        edge.tree() > 0 && random.nextDouble() < 0.5 ? 1 / lighter : lighter,
        (before, factor) -> before * factor);
    return biases;
  }

  private Trial trial(
      List<Stretches> variables,
      double[] weights,
      Map<List<Integer>, Double> biases,
      Map<List<Stretches>, GrowingVine.Link> known) {
    GrowingVine.Fitter quick =
        GrowingVine.eachBy(
            (edge, rows) ->
                Objects.requireNonNullElseGet(
                    known.get(key(rows)),
                    () -> new GrowingVine.Link(rows, selector.quick(rows, edge.tree()))),
            options.depth(),
            execution);
    return grow(
        new GrowingVine(new Structure(variables.size()), variables, weights, /* keepsRows= */ true),
        biases,
        quick);
  }

  private Trial grow(
      GrowingVine trees, Map<List<Integer>, Double> biases, GrowingVine.Fitter fitter) {
    List<Edge> last = List.of();
    double total = 0;
    for (int tree = 0, idle = 0; tree < options.depth() && idle < MOST_IDLE_TREES; tree++) {
      last =
          next.add(
              trees,
              last,
              (first, second) ->
                  biases.isEmpty() ? 1 : biases.getOrDefault(List.of(first, second), 1.0),
              execution);
      trees.fit(last, fitter);
      double gain = 0;
      for (Edge edge : last) {
        gain +=
            trees
                .estimates
                .get(edge.index())
                .map(pair -> selector.gain(pair, edge.tree()))
                .orElse(0.0);
      }
      total += gain;
      idle = gain > 0 ? 0 : idle + 1;
    }
    return new Trial(trees, biases, total);
  }
}
