package org.copula4j.engine.fit.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.estimator.ModelEstimator;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.model.Likelihood;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.assembly.Assembler;
import org.copula4j.engine.model.language.ModelText;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.engine.numerics.optimise.Starts;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Definition;
import org.copula4j.spi.Term;
import org.copula4j.spi.Transformation;

/** The models that the installed plugins offer for a ranking. */
public final class Candidates {
  private static final double[][] PROBES = {
    {0.11, 0.23, 0.07, 0.31, 0.17, 0.42}, {0.83, 0.36, 0.58, 0.71, 0.47, 0.92}
  };

  private final Assembler assembler;
  private final Map<String, ModelText> models = new LinkedHashMap<>();
  private final List<Estimator> broken = new ArrayList<>();

  private Candidates(Assembler assembler) {
    this.assembler = assembler;
  }

  /** Returns the families' candidates, then the transformations', less those that repeat one. */
  public static List<Estimator> of(Assembler assembler, int dimension) {
    Collection<Definition> definitions = assembler.registry().definitions().values();
    Candidates found = new Candidates(assembler);
    for (Definition definition : definitions) {
      if (definition instanceof CopulaFamily family) {
        found.add(family, () -> family.candidates(dimension));
      }
    }
    List<String> families = List.copyOf(found.models.keySet());
    for (Definition definition : definitions) {
      if (definition instanceof Transformation transformation) {
        found.add(transformation, () -> transformation.candidates(families, dimension));
      }
    }
    List<Term<?>> terms = found.models.values().stream().<Term<?>>map(ModelText::term).toList();
    return Stream.concat(
            found.models.values().stream()
                .filter(model -> !repeatsOperand(assembler, model.term(), terms, dimension))
                .map(model -> ModelEstimator.of(assembler, model, /* isOffered= */ true)),
            found.broken.stream())
        .toList();
  }

  private void add(Definition source, Supplier<List<String>> offer) {
    List<String> texts;
    try {
      texts = List.copyOf(offer.get());
    } catch (RuntimeException | LinkageError e) {
      broken.add(new BrokenCandidate(source.name(), "its plugin failed to list candidates: " + e));
      return;
    }
    for (String text : texts) {
      try {
        models.putIfAbsent(text, assembler.parse(text));
      } catch (CopulaException e) {
        broken.add(new BrokenCandidate(text, source.name() + " offers it, but: " + e.getMessage()));
      }
    }
  }

  /**
   * Returns whether a term only wraps another candidate and adds no copula to it. The survival form
   * of a radially symmetric family is that family, and a quarter turn may only mirror a parameter
   * in its range. Symmetry in three dimensions is taken to hold above.
   */
  private static boolean repeatsOperand(
      Assembler assembler, Term<?> term, List<Term<?>> candidates, int dimension) {
    if (term.operands().size() != 1 || !candidates.contains(term.operands().get(0))) {
      return false;
    }
    try {
      // In the dimension of the fits, where that is small, they reuse what is compiled here.
      int small = dimension <= PROBES[0].length ? dimension : 3;
      Problem outer = new Problem(assembler, term, small);
      Problem inner = new Problem(assembler, term.operands().get(0), small);
      if (outer.axes.size() != inner.axes.size()) {
        return false;
      }
      double[] z = Starts.generic(outer.axes);
      if (z.length == 0
          ? inner.plausible(z).filter(Measures::hasDensity).isEmpty()
          : inner.isSingular()) {
        // The operand is skipped with its reason, which needs no repeating.
        return true;
      }
      double[] wrapped = fingerprint(outer.model(z));
      return Stream.concat(
              Stream.of(z),
              IntStream.range(0, z.length)
                  .mapToObj(
                      i ->
                          Objective.with(
                              z, i, inner.axes.get(i).lower + inner.axes.get(i).upper - z[i])))
          .flatMap(at -> inner.plausible(at).stream())
          .anyMatch(model -> MathArrays.distance1(wrapped, fingerprint(model)) < 1e-10);
    } catch (CopulaException e) {
      // Fitting meets the same error, and reports it.
      return false;
    }
  }

  private static double[] fingerprint(Model model) {
    Sample points =
        Sample.ofRows(
            Arrays.copyOf(PROBES[0], model.dimension()),
            Arrays.copyOf(PROBES[1], model.dimension()));
    return Likelihood.forSearch(model).each(points, Execution.sequential());
  }
}
