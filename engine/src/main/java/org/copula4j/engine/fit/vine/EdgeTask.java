package org.copula4j.engine.fit.vine;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.model.assembly.Assembler;
import org.copula4j.engine.model.vine.Edge;
import org.copula4j.engine.numerics.optimise.Optimum;
import org.copula4j.spi.Term;
import org.jspecify.annotations.Nullable;

/** The selection of one edge's pair, as text and numbers, so that another machine can do it. */
public final class EdgeTask implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Runs the tasks of one tree, wherever it likes, and answers in their order. */
  @FunctionalInterface
  public interface Workers {
    List<Choice> run(List<EdgeTask> tasks);
  }

  /** A task's result. */
  public static final class Choice implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Null for independence. */
    private final @Nullable Pair pair;

    private Choice(@Nullable Pair pair) {
      this.pair = pair;
    }
  }

  /** A {@link PairEstimate} with its family's number, and its member's text. */
  private record Pair(int family, Turn turn, Optimum optimum, String member, double parameters)
      implements Serializable {}

  /** What the tasks of a vine share. It lists the families, as another machine may have more. */
  static final class Setting implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String vine;
    private final List<String> columns;
    private final double observations;
    private final List<String> families;
    private transient @Nullable PairSelector selector;

    Setting(Term<?> vine, PseudoObservations data, PairSelector selector) {
      this.vine = vine.toString();
      this.columns = List.copyOf(data.names());
      this.observations = data.totalWeight();
      this.families = selector.families().stream().map(family -> family.term.toString()).toList();
    }

    private synchronized PairSelector selector(Assembler assembler) {
      if (selector == null) {
        selector =
            new PairSelector(
                families.stream()
                    .flatMap(text -> PairFamilies.of(assembler, Optional.of(text)).stream())
                    .toList(),
                VineOptions.of(assembler.parse(vine).term(), columns),
                observations);
      }
      return selector;
    }
  }

  private final Setting setting;
  private final String name;
  private final int tree;
  private final PairRows rows;

  EdgeTask(Setting setting, Edge edge, PairRows rows) {
    this.setting = setting;
    this.name = edge.toString();
    this.tree = edge.tree();
    this.rows = rows;
  }

  /** Returns the text of all models that the task needs plugins for. */
  public String models() {
    return String.join(" ", setting.families);
  }

  /** Returns the number of rows that travel with the task. */
  public int rows() {
    return rows.size();
  }

  /** Does the task with the plugins of the machine that it has reached. */
  public Choice run(Assembler assembler, Execution execution) {
    try {
      PairSelector selector = setting.selector(assembler);
      return new Choice(
          selector
              .select(rows, tree, execution)
              .map(
                  pair ->
                      new Pair(
                          selector.families().indexOf(pair.family()),
                          pair.turn(),
                          pair.optimum(),
                          pair.term().toString(),
                          pair.parameters()))
              .orElse(null));
    } catch (CopulaException e) {
      throw new CopulaException(name + ": " + e.getMessage(), e);
    }
  }

  /** Returns a choice as a member of the families at home. */
  static Optional<PairEstimate> estimate(Choice choice, PairSelector home) {
    return Optional.ofNullable(choice.pair)
        .map(
            pair -> {
              PairFamily family = home.families().get(pair.family);
              return family.problem.isPresent()
                  ? PairEstimate.at(family, pair.turn, pair.optimum)
                  : new PairEstimate(
                      family,
                      pair.turn,
                      pair.optimum,
                      family.assembler.parse(pair.member).term(),
                      pair.parameters);
            });
  }
}
