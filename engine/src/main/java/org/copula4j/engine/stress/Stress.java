package org.copula4j.engine.stress;

import com.google.common.base.Suppliers;
import com.google.common.cache.CacheBuilder;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.api.Simulation;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.model.sampling.CopulaSimulation;
import org.copula4j.engine.model.sampling.Samplers;
import org.copula4j.engine.stress.events.Condition;
import org.copula4j.engine.stress.events.Condition.Relation;
import org.copula4j.engine.stress.events.Event;
import org.copula4j.engine.stress.events.EventRows;
import org.copula4j.engine.stress.events.Range;
import org.jspecify.annotations.Nullable;

/**
 * A model under some conditions. Immutable and thread-safe.
 *
 * <pre>{@code
 * Stress crash = Stress.of(joint).given("DAX<=-0.03", "CAC<=0.1%", "FTSE=0");
 * Sample scenarios = crash.simulation(42).take(10_000, Execution.parallel());
 * }</pre>
 */
public final class Stress {

  private final Copula copula;
  private final @Nullable JointDistribution joint;
  private final List<String> names;
  private final List<Condition> conditions;
  private final Range[] ranges;
  private final Event event;
  private final Supplier<EventRows> rows;
  private final Supplier<Estimate> probability;

  /**
   * Values are compiled into their sampler, which each pass of a risk computation would do anew.
   */
  private final Map<Long, Simulation> pointed =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumSize(2)
          .<Long, Simulation>build()
          .asMap();

  private Stress(
      Copula copula,
      @Nullable JointDistribution joint,
      List<String> names,
      List<Condition> conditions) {
    this.copula = copula;
    this.joint = joint;
    this.names = names;
    this.conditions = conditions;
    this.ranges = new Range[names.size()];
    Arrays.setAll(ranges, this::range);
    Event box = Event.certain(names.size());
    for (Condition condition : conditions) {
      box =
          box.with(
              condition.variable(),
              ranges[condition.variable()].from(),
              ranges[condition.variable()].to());
    }
    this.event = box;
    if (!box.bounded().isEmpty() && Arrays.stream(ranges).anyMatch(Range::isOutOfReach)) {
      throw new CopulaException(
          "a value beyond a probability of 1e-260 cannot be given together with bounds; give a less extreme one");
    }
    this.rows = Suppliers.memoize(() -> EventRows.of(copula, event, /* quasi= */ false));
    this.probability = Suppliers.memoize(() -> rows.get().probability());
  }

  /** Returns a distribution under no condition. */
  public static Stress of(JointDistribution joint) {
    return new Stress(joint.copula(), joint, joint.names(), List.of());
  }

  /** Returns a copula under no condition. Its variables are named u1, u2, ... */
  public static Stress of(Copula copula) {
    return of(copula, IntStream.rangeClosed(1, copula.dimension()).mapToObj(i -> "u" + i).toList());
  }

  /**
   * Returns a copula with named variables under no condition.
   *
   * @throws CopulaException unless there is one name for each variable
   */
  public static Stress of(Copula copula, List<String> names) {
    if (names.size() != copula.dimension()) {
      throw new CopulaException(
          "expected " + copula.dimension() + " names, but there are " + names.size());
    }
    return new Stress(copula, null, List.copyOf(names), List.of());
  }

  /** Returns a copy under further conditions; see {@link #given(List)}. */
  public Stress given(String... texts) {
    return given(List.of(texts));
  }

  /**
   * Returns a copy under further conditions. Each is a variable's name or its number from 1, one of
   * {@code = <= >= < >}, and a value, a category's label, or a quantile as a percentage.
   *
   * @throws CopulaException if a text is none such, or the conditions leave a variable no value
   */
  public Stress given(List<String> texts) {
    Stream<Condition> more = texts.stream().map(text -> Condition.parse(text, names, margins()));
    return new Stress(copula, joint, names, Stream.concat(conditions.stream(), more).toList());
  }

  /** Returns the conditions as they were given. */
  public List<String> conditions() {
    return conditions.stream().map(Condition::text).toList();
  }

  /**
   * Returns whether some variable is put at one level, as a continuous one is by {@code =}. That
   * has no probability.
   */
  public boolean hasExactValues() {
    return Arrays.stream(ranges).anyMatch(Range::isPoint);
  }

  /** Returns the variables' names. */
  public List<String> names() {
    return names;
  }

  /**
   * Returns the reasons to distrust the rows, as clauses; none if all is well. There is one where
   * they come from Markov chains, and so are approximate.
   *
   * @throws CopulaException if the conditions cannot hold together
   */
  public List<String> warnings() {
    return hasExactValues() && simulation(0).method().equals(Samplers.MARKOV_CHAIN)
        ? List.of(
            "the rows are approximate: the vine has other variables between the given ones, which are drawn by Markov chains, and no standard error covers that; for exact rows, put the given variables first in the fit, as in vine(?, given=[1, 4])")
        : List.of();
  }

  /**
   * Returns the probability of the conditions, given any {@linkplain #hasExactValues exact values}
   * among them. It is empty if there are only those. Where it is simulated, the error is three
   * standard errors.
   *
   * @throws CopulaException if the conditions cannot hold together
   */
  public Optional<Estimate> probability() {
    return event.bounded().isEmpty() ? Optional.empty() : Optional.of(probability.get());
  }

  /**
   * Returns the independent random rows of a seed, which all meet the conditions.
   *
   * @throws CopulaException if the conditions cannot hold together
   */
  public Simulation simulation(long seed) {
    return event.bounded().isEmpty()
        ? pointed.computeIfAbsent(seed, this::atPoints)
        : new StressSimulation(this, rows.get(), /* quasi= */ false, seed);
  }

  /** Returns the simulation that puts each variable of an equality at one level. */
  Simulation atPoints(long seed) {
    CopulaSimulation unit = (CopulaSimulation) copula.simulation(seed);
    List<Condition> equalities =
        conditions.stream().filter(each -> each.relation() == Relation.EQUAL).toList();
    for (Condition condition : equalities) {
      unit = condition.isLevel() ? unit.given(condition.variable(), condition.level()) : unit;
    }
    Simulation simulation = joint == null ? unit : joint.toOriginalScale(unit);
    for (Condition condition : equalities) {
      simulation =
          condition.isLevel()
              ? simulation
              : simulation.given(condition.variable(), condition.value());
    }
    return simulation;
  }

  boolean hasInequalities() {
    return conditions.stream().anyMatch(each -> each.relation() != Relation.EQUAL);
  }

  /** Returns a copy in which a variable equals a value, or else a level. */
  Stress equal(int variable, BigDecimal number, boolean isLevel) {
    Variables.require(variable, names.size());
    List<String> labels =
        joint == null || isLevel ? List.of() : joint.margins().get(variable).labels();
    int code = number.intValue();
    boolean isLabel = code == number.doubleValue() && code >= 0 && code < labels.size();
    String text =
        names.get(variable)
            + "="
            + (isLabel ? labels.get(code) : isLevel ? number.scaleByPowerOfTen(2) + "%" : number);
    Condition read = Condition.parse(text, names, margins());
    Condition added = new Condition(text, variable, Relation.EQUAL, read.number(), read.isLevel());
    return new Stress(
        copula, joint, names, Stream.concat(conditions.stream(), Stream.of(added)).toList());
  }

  EventRows quasiRandomRows() {
    // The ordinary rows are the ones that refuse impossible points.
    Objects.requireNonNull(rows.get());
    return EventRows.of(copula, event, /* quasi= */ true);
  }

  List<Margin> margins() {
    return joint == null ? List.of() : joint.margins();
  }

  Range rangeOf(int variable) {
    return ranges[variable];
  }

  private Range range(int variable) {
    List<Condition> own = conditions.stream().filter(each -> each.variable() == variable).toList();
    Margin margin = joint == null ? null : joint.margins().get(variable);
    Range all = Range.FREE;
    boolean mayBePoint = false;
    boolean hasEquality = false;
    for (Condition condition : own) {
      Range range = Range.of(condition, margin);
      boolean equal = condition.relation() == Relation.EQUAL;
      if (equal && hasEquality) {
        throw new CopulaException("variable " + (variable + 1) + " is given twice");
      }
      requirePossible(condition, range, margin);
      hasEquality |= equal;
      mayBePoint |= range.isPoint();
      all = all.and(range);
    }
    if (all.from() > all.to() || all.least() > all.most() || (all.isPoint() && !mayBePoint)) {
      throw new CopulaException(
          "the conditions "
              + own.stream()
                  .map(each -> Condition.quoted(each.text()))
                  .collect(Collectors.joining(" and "))
              + " are impossible together, as they leave "
              + names.get(variable)
              + " no value that has a probability");
    }
    return all;
  }

  private void requirePossible(Condition condition, Range range, @Nullable Margin margin) {
    String which = "the condition " + Condition.quoted(condition.text());
    boolean equal = condition.relation() == Relation.EQUAL;
    if (range.isPoint() && Double.isInfinite(range.from())) {
      throw new CopulaException(
          which
              + " is impossible: "
              + (margin == null || condition.isLevel()
                  ? "a level must lie strictly between 0 and 1"
                  : "it is at or beyond the end of the margin, which runs from "
                      + margin.quantile(0)
                      + " to "
                      + margin.quantile(1)));
    } else if (!equal && range.isOutOfReach()) {
      throw new CopulaException(
          which + " has a probability below 1e-260, which is the limit; give a likelier one");
    } else if (range.isPoint() && !condition.isLevel() && joint != null) {
      // Nothing is drawn; this refuses a value that the margin cannot take.
      joint.simulation(0).given(condition.variable(), condition.value()).dimension();
    }
  }

  @Override
  public String toString() {
    return (joint == null ? copula : joint) + " given " + conditions();
  }
}
