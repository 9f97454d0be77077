package org.copula4j.engine.fit.tree;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.criteria.Criterion;
import org.copula4j.engine.fit.criteria.PseudoLikelihood;
import org.copula4j.engine.fit.criteria.Scoring;
import org.copula4j.engine.fit.unknowns.Pair;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.fit.unknowns.Trees;
import org.copula4j.engine.fit.unknowns.Unknowns;
import org.copula4j.engine.model.assembly.Assembler;
import org.copula4j.engine.numerics.optimise.Optimum;
import org.copula4j.spi.Term;

/**
 * Estimates {@code ?tree}. Clustering by tau gives a binary tree. Then each group, the one closest
 * to its parent first, is dissolved unless it raises the pseudo-likelihood by more than (k ln n) /
 * 2 + ln d: Schwarz's penalty, and one for having been picked from the data. The test fits only a
 * margin, one variable for each branch of the two nodes, so it is cheap in any dimension.
 */
public final class TreeSearch {
  private static final int MOST_BRANCHES_TESTED = 5;

  private record Link(Subtree parent, Subtree child) {}

  private final Assembler assembler;
  private final Term<?> model;
  private final Term<?> node;
  private final PseudoObservations data;
  private final Scoring scoring;
  private final Execution execution;

  private TreeSearch(
      Assembler assembler,
      Term<?> model,
      Term<?> node,
      PseudoObservations data,
      Scoring scoring,
      Execution execution) {
    this.assembler = assembler;
    this.model = model;
    this.node = node;
    this.data = data;
    this.scoring = scoring;
    this.execution = execution;
  }

  /** Returns the model with a tree, whose every node has its own unknowns, for {@code ?tree}. */
  public static Term<?> resolve(
      Assembler assembler,
      Term<?> model,
      PseudoObservations data,
      Scoring scoring,
      Execution execution) {
    Term<?> resolved = model;
    for (Optional<Term<?>> node = Trees.unknownTree(model);
        node.isPresent();
        node = Trees.unknownTree(resolved)) {
      if (new Unknowns(node.get(), data.dimension()).axes().isEmpty()) {
        throw new CopulaException(
            "?tree needs a generator with an unknown, as nodes that are all alike make no tree");
      } else if (Trees.isBranchOf(node.get(), resolved)) {
        throw new CopulaException("?tree stands for a whole tree, not for a branch of one");
      }
      resolved = new TreeSearch(assembler, resolved, node.get(), data, scoring, execution).search();
    }
    return resolved;
  }

  private Term<?> search() {
    double[][] tau = Pair.sample(data, Measure.KENDALL_TAU, execution);
    Subtree root = Subtree.byAverageLinkage(tau);
    Set<Subtree> tested = new HashSet<>();
    while (true) {
      Optional<Link> closest =
          links(root)
              .filter(link -> !tested.contains(link.child()))
              .map(
                  link -> Map.entry(link, link.child().strength(tau) - link.parent().strength(tau)))
              .min(Map.Entry.comparingByValue())
              .map(Map.Entry::getKey);
      if (closest.isEmpty()) {
        return modelWith(root);
      }
      tested.add(closest.get().child());
      if (!isSupported(closest.get())) {
        closest.get().parent().dissolve(closest.get().child());
      }
    }
  }

  private static Stream<Link> links(Subtree parent) {
    return parent.children.stream()
        .filter(Subtree::isGroup)
        .flatMap(child -> Stream.concat(Stream.of(new Link(parent, child)), links(child)));
  }

  private boolean isSupported(Link link) {
    List<Subtree> inner = link.child().children.stream().limit(MOST_BRANCHES_TESTED).toList();
    Stream<Subtree> outer =
        link.parent().children.stream().filter(c -> c != link.child()).limit(MOST_BRANCHES_TESTED);
    PseudoObservations margin =
        data.columns(
            Stream.concat(inner.stream(), outer).map(branch -> branch.variables.get(0)).toList());
    List<Subtree> leaves = IntStream.range(0, margin.dimension()).mapToObj(Subtree::of).toList();
    List<Subtree> branches = new ArrayList<>(leaves.subList(inner.size(), leaves.size()));
    branches.add(Subtree.of(leaves.subList(0, inner.size())));
    Optimum flat = fit(Subtree.of(leaves), margin);
    Optimum grouped = fit(Subtree.of(branches), margin);
    return grouped.value - flat.value
        > (grouped.z.length - flat.z.length) * StrictMath.log(data.totalWeight()) / 2
            + StrictMath.log(data.dimension());
  }

  private Optimum fit(Subtree tree, PseudoObservations margin) {
    Term<?> term = modelWith(tree);
    // Another unknown tree in the model is taken as flat until its own turn comes.
    List<Integer> all = tree.variables.stream().map(variable -> variable + 1).toList();
    for (Optional<Term<?>> other = Trees.unknownTree(term);
        other.isPresent();
        other = Trees.unknownTree(term)) {
      term = (Term<?>) Trees.replace(term, other.get(), Trees.withBranches(other.get(), all));
    }
    return new PseudoLikelihood(scoring)
        .estimate(
            new Problem(assembler, term, margin.dimension()),
            margin,
            new Criterion.Effort(Optional.empty(), 0.01, execution));
  }

  private Term<?> modelWith(Subtree tree) {
    return (Term<?>) Trees.replace(model, node, term(tree));
  }

  private Term<?> term(Subtree group) {
    return Trees.withBranches(
        node,
        group.children.stream()
            .<Object>map(child -> child.isGroup() ? term(child) : child.variables.get(0) + 1)
            .toList());
  }
}
