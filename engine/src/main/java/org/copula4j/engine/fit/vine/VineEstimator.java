package org.copula4j.engine.fit.vine;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.criteria.Scoring;
import org.copula4j.engine.model.assembly.Assembler;
import org.copula4j.engine.model.transform.vine.VineText;
import org.copula4j.engine.model.vine.Edge;
import org.copula4j.engine.model.vine.Structure;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Term;

/** Fits a vine with unknowns, tree by tree, and selects what its text leaves open. */
public final class VineEstimator {
  private final Assembler assembler;
  private final Term<?> term;
  private final PseudoObservations data;
  private final Scoring scoring;
  private final VineOptions options;
  private final Execution execution;
  private final Execution quiet;
  private final Optional<EdgeTask.Workers> workers;

  /** The pairs of the present tree that the workers have selected. */
  private final Map<Edge, Optional<PairEstimate>> selectedElsewhere = new HashMap<>();

  private final Supplier<PairSelector> selector;
  private final List<String> notes = new ArrayList<>();
  private long stepsDone;
  private long steps;

  private VineEstimator(
      Assembler assembler,
      Term<?> term,
      PseudoObservations given,
      Scoring scoring,
      Optional<EdgeTask.Workers> workers,
      Execution execution) {
    this.assembler = assembler;
    this.workers = workers;
    this.term = term;
    this.data = scoring.compact(given);
    this.scoring = scoring;
    this.options = VineOptions.of(term, data.names());
    this.execution = execution;
    this.quiet = execution.reportingTo((done, total) -> {});
    this.selector =
        Suppliers.memoize(
            () ->
                new PairSelector(
                    PairFamilies.of(assembler, options.families()), options, data.totalWeight()));
  }

  /** Returns whether a term is a vine with something to fit. */
  public static boolean suits(Term<?> term) {
    return VineText.isVine(term) && hasUnknown(term);
  }

  private static boolean hasUnknown(Argument argument) {
    return argument instanceof Argument.Unknown
        || (argument instanceof Term<?> call
            && call.arguments().values().stream().anyMatch(VineEstimator::hasUnknown))
        || (argument instanceof Argument.Sequence list
            && list.items().stream().anyMatch(VineEstimator::hasUnknown));
  }

  /**
   * Given an earlier estimate, this keeps its trees and families, and starts from its parameters.
   */
  public static VineEstimate estimate(
      Assembler assembler,
      Term<?> term,
      PseudoObservations data,
      Scoring scoring,
      Optional<VineEstimate> earlier,
      Optional<EdgeTask.Workers> workers,
      Execution execution) {
    VineEstimator estimator = new VineEstimator(assembler, term, data, scoring, workers, execution);
    GrowingVine start =
        GrowingVine.over(
            new Structure(data.dimension()), scoring.boxes(estimator.data), /* keepsRows= */ false);
    GrowingVine fitted =
        earlier.isPresent()
            ? estimator.again(start, earlier.get())
            : VineText.isUnknown(term) ? estimator.selected(start) : estimator.asWritten(start);
    return estimator.finish(fitted, earlier.isEmpty() && VineText.isUnknown(term));
  }

  private GrowingVine selected(GrowingVine start) {
    int d = data.dimension();
    int edges = StructureSearch.edgeCount(d, options.depth());
    if (edges > Structure.MOST_EDGES) {
      throw new CopulaException(
          "a vine is limited to "
              + Structure.MOST_EDGES
              + " pairs, but this one would have "
              + edges
              + "; use fewer trees, as in vine(?, depth=5)");
    }
    StructureSearch search =
        new StructureSearch(options, selector.get(), start.variables, start.weights, quiet);
    boolean fine =
        start.variables.stream()
            .noneMatch(variable -> variable.isCoarse(start.weights) || variable.hasGaps());
    int trials = fine ? search.trials(d, data.totalWeight()) : 0;
    if (!fine && options.trials().orElse(0) > 0) {
      notes.add(
          "with heavy ties, censoring or gaps only the greedy trees are grown, so trials= has no effect");
    }
    steps = edges + (long) trials * d;
    if (options.depth() < d - 1) {
      notes.add(
          "the vine has at most "
              + options.depth()
              + (options.depth() == 1 ? " tree" : " trees")
              + " of "
              + (d - 1)
              + "; depth= sets that");
    }
    GrowingVine.Fitter fitter = fitter(options.depth(), edge -> true, this::select);
    noteScreen();
    return trials == 0
        ? search.greedy(start.variables, start.weights, fitter)
        : along(
            search.best(start.variables, start.weights, trials, () -> advance(d)),
            start,
            edge -> true,
            this::select);
  }

  private void noteScreen() {
    if (options.screens() && selector.get().candidateCount() > 1) {
      notes.add(
          "each pair was fitted only with those of "
              + selector.get().candidateCount()
              + " candidates that a quick fit left in the running; screen=\"off\" fits all");
    }
  }

  private Optional<PairEstimate> select(Edge edge, PairRows rows) {
    return Objects.requireNonNullElseGet(
        selectedElsewhere.get(edge), () -> selector.get().select(rows, edge.tree(), alone()));
  }

  private Execution alone() {
    return Execution.sequential().cancelledWhen(execution::isCancelled);
  }

  private GrowingVine asWritten(GrowingVine start) {
    List<VineText.Entry> entries = VineText.read(term);
    Structure structure = VineText.structure(entries, data.dimension());
    Map<Edge, Argument> written = new HashMap<>();
    entries.forEach(
        entry ->
            entry
                .copula()
                .ifPresent(
                    copula ->
                        written.put(
                            structure.between(entry.first(), entry.second()).orElseThrow(),
                            copula)));
    if (written.containsValue(Argument.Unknown.NUMBER)) {
      noteScreen();
    }
    steps = structure.edges().size();
    return along(
        structure,
        start,
        edge -> Argument.Unknown.NUMBER.equals(written.get(edge)),
        (edge, rows) ->
            Optional.ofNullable(written.get(edge))
                .flatMap(
                    copula ->
                        copula instanceof Term<?> family
                            ? Optional.of(
                                fit(
                                    PairFamily.asWritten(assembler, family),
                                    Turn.NONE,
                                    rows,
                                    Optional.empty()))
                            : select(edge, rows)));
  }

  private GrowingVine again(GrowingVine start, VineEstimate earlier) {
    steps = earlier.structure.edges().size();
    // Far out, as at a limit, the likelihood is too flat to start from.
    return along(
        earlier.structure,
        start,
        edge -> false,
        (edge, rows) ->
            earlier
                .stepwise
                .get(edge.index())
                .map(
                    pair ->
                        fit(
                            pair.family(),
                            pair.turn(),
                            rows,
                            Optional.of(pair.optimum().z)
                                .filter(z -> Arrays.stream(z).allMatch(x -> Math.abs(x) < 6)))));
  }

  private PairEstimate fit(PairFamily family, Turn turn, PairRows all, Optional<double[]> start) {
    PairRows rows = all.distinct();
    if (rows.size() == 0) {
      throw new CopulaException("no row has all of its variables");
    }
    return PairEstimate.fit(family, turn, rows.boxes(turn), start, alone())
        .orElseThrow(() -> family.problem.orElseThrow().refusal())
        .valid();
  }

  private GrowingVine along(
      Structure structure,
      GrowingVine start,
      Predicate<Edge> isOpen,
      BiFunction<Edge, PairRows, Optional<PairEstimate>> fit) {
    int depth = structure.edges().stream().mapToInt(edge -> edge.tree() + 1).max().orElse(0);
    return new GrowingVine(structure, start.variables, start.weights, /* keepsRows= */ false)
        .fitAll(fitter(depth, isOpen, fit));
  }

  /**
   * Every edge of the final vine is fitted here, a tree at a time. An open one has no family yet.
   */
  private GrowingVine.Fitter fitter(
      int depth, Predicate<Edge> isOpen, BiFunction<Edge, PairRows, Optional<PairEstimate>> fit) {
    GrowingVine.Fitter here =
        GrowingVine.eachBy(
            (edge, rows) -> new GrowingVine.Link(rows, fit.apply(edge, rows)),
            depth,
            execution.reportingTo((done, total) -> advance(1)));
    return (edges, rows) -> {
      workers.ifPresent(others -> handOut(others, edges, rows, isOpen));
      return here.fit(edges, rows);
    };
  }

  private void handOut(
      EdgeTask.Workers others, List<Edge> edges, List<PairRows> rows, Predicate<Edge> isOpen) {
    selectedElsewhere.clear();
    List<Integer> open =
        IntStream.range(0, edges.size()).filter(i -> isOpen.test(edges.get(i))).boxed().toList();
    if (!open.isEmpty()) {
      EdgeTask.Setting setting = new EdgeTask.Setting(term, data, selector.get());
      Iterator<EdgeTask.Choice> choices =
          others
              .run(
                  open.stream().map(i -> new EdgeTask(setting, edges.get(i), rows.get(i))).toList())
              .iterator();
      open.forEach(
          i ->
              selectedElsewhere.put(
                  edges.get(i), EdgeTask.estimate(choices.next(), selector.get())));
    }
  }

  private void advance(int count) {
    stepsDone += count;
    execution.listener().advanced(Math.min(stepsDone, steps), steps);
  }

  private VineEstimate finish(GrowingVine fitted, boolean searched) {
    List<Optional<PairEstimate>> latent = fitted.estimates;
    if (LatentCorrection.isNeeded(fitted)) {
      latent =
          LatentCorrection.of(
              fitted, data, pairs -> VineEstimate.build(assembler, fitted.structure, pairs), quiet);
      notes.add(
          "pairs given a tied or censored column were corrected by simulation for what its values hide");
    }
    Structure structure = fitted.structure;
    List<Optional<PairEstimate>> stepwise = fitted.estimates;
    return new VineEstimate(
        assembler,
        structure,
        stepwise,
        latent,
        searched,
        notes,
        () -> StepwiseErrors.of(structure, stepwise, data, scoring, quiet));
  }
}
