package org.copula4j.engine.model.sampling;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.Level;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.PluginCalls;
import org.copula4j.engine.model.Rosenblatt;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.model.vine.VineFormula;
import org.copula4j.engine.numerics.formula.Anchored;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

/** How a model's rows are drawn; the formula is compiled on first use and serves every seed. */
public final class SamplingPlan {
  /** A given level this close to 0 or 1 draws others after it, where 1 - u has too few digits. */
  private static final double FAR_GIVEN = 1e-5;

  /** Levels that are unlikely together do so too, which a few rows show. */
  private static final double FAR_DRAW = 1e-7;

  private static final int PILOT_ROWS = 16;

  private final Model model;
  private final Samplers samplers;
  private final String method;
  private final Map<Integer, Level> given;
  private final boolean quasi;
  private final Supplier<RowSource> generator;

  public SamplingPlan(Model model, Samplers samplers) {
    this(model, samplers, Samplers.AUTO, Map.of(), /* quasi= */ false);
  }

  private SamplingPlan(
      Model model, Samplers samplers, String method, Map<Integer, Level> given, boolean quasi) {
    this.model = model;
    this.samplers = samplers;
    this.method = method;
    this.given = Map.copyOf(given);
    this.quasi = quasi;
    this.generator = Suppliers.memoize(() -> PluginCalls.guard(model.term(), this::compile));
  }

  public CopulaSimulation seeded(long seed) {
    return new CopulaSimulation(this, seed);
  }

  /** Returns the draws and costly kernel calls in one row, by name. */
  public Map<String, Integer> kernelCalls() {
    return generator().kernelCalls();
  }

  int dimension() {
    return model.dimension();
  }

  RowSource generator() {
    return generator.get();
  }

  SamplingPlan using(String name) {
    SamplingPlan plan =
        new SamplingPlan(model, samplers, name.toLowerCase(Locale.ROOT), given, quasi);
    plan.generator();
    return plan;
  }

  Map<Integer, Level> given() {
    return given;
  }

  SamplingPlan given(int variable, Level level) {
    Variables.require(variable, dimension());
    Map<Integer, Level> more = new HashMap<>(given);
    if (more.put(variable, level) != null) {
      throw new CopulaException("variable " + (variable + 1) + " is given twice");
    }
    return new SamplingPlan(model, samplers, method, more, quasi);
  }

  SamplingPlan quasiRandom() {
    return new SamplingPlan(model, samplers, method, given, /* quasi= */ true);
  }

  private RowSource compile() {
    Optional<VineFormula> vine = VineFormula.behind(model.formula());
    if (vine.isPresent()) {
      return new VineRows(model, vine.get(), method, given, quasi);
    }
    if (given.values().stream().noneMatch(level -> level.isWithin(FAR_GIVEN))) {
      RowGenerator ordinary = compile(/* far= */ false);
      if (given.isEmpty()) {
        ordinary.requireRowsInside();
      }
      if (given.isEmpty() || !drawsFarOut(ordinary)) {
        return ordinary;
      }
    }
    RowGenerator far = compile(/* far= */ true);
    boolean mayTabulate =
        given.size() == dimension() - 1
            && (method.equals(Samplers.AUTO) || method.equals(ConditionalSampler.NAME));
    return far.isSlow() && mayTabulate ? tabulated().orElse(far) : far;
  }

  private Optional<RowGenerator> tabulated() {
    RecordedNoise noise = new RecordedNoise(quasi);
    try {
      List<Real> row = LastVariable.draw(model.formula(), given, noise);
      RowFormula source = noise.compile(row.stream().map(Anchored::logOdds).toList());
      return Optional.of(
          new RowGenerator(
              model, ConditionalSampler.NAME, source, RowGenerator.Scale.LOG_ODDS, block -> true));
    } catch (CopulaException noTableHolds) {
      return Optional.empty();
    }
  }

  private boolean drawsFarOut(RowGenerator rows) {
    double[][] pilot = new double[dimension()][PILOT_ROWS];
    rows.fill(0, 0, PILOT_ROWS, pilot);
    return Arrays.stream(pilot)
        .flatMapToDouble(Arrays::stream)
        .anyMatch(u -> Math.min(u, 1 - u) < FAR_DRAW);
  }

  private RowGenerator compile(boolean far) {
    RecordedNoise recorded = new RecordedNoise(quasi);
    Noise noise = far ? new AnchoredNoise(recorded) : recorded;
    // One coordinate per variable suits Sobol's points best, and a pair can afford the search.
    boolean invert = quasi && dimension() == 2 && method.equals(Samplers.AUTO);
    Samplers.Draw draw =
        given.isEmpty()
            ? samplers.draw(model, invert ? ConditionalSampler.NAME : method, noise)
            : samplers.drawGiven(model, method, given, noise);
    RowFormula source =
        recorded.compile(far ? draw.row().stream().map(Anchored::logOdds).toList() : draw.row());
    boolean longChain =
        draw.method().equals(ConditionalSampler.NAME) && Rosenblatt.isLongChain(source.program());
    return new RowGenerator(
        model,
        draw.method(),
        source,
        far ? RowGenerator.Scale.logOddsOf(draw.row()) : RowGenerator.Scale.UNIT,
        block ->
            longChain && ConditionalSampler.leadsBack(model.formula(), given.keySet(), block, far));
  }
}
