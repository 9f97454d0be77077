package org.copula4j.engine.stress.events;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.model.vine.Columns;
import org.copula4j.engine.model.vine.LevelCode;
import org.copula4j.spi.CopulaFormula;

/** The wanted variables and then the others, by the conditionals of a model's formula. */
final class GraphChain implements Chain {
  private final List<Integer> order;
  private final int reach;
  private final List<LevelProgram> cdfs = new ArrayList<>();
  private final List<LevelProgram> quantiles = new ArrayList<>();
  private final LevelProgram rest;

  GraphChain(Model model, List<Integer> wanted) {
    Set<Integer> all = new LinkedHashSet<>(wanted);
    all.addAll(Variables.first(model.dimension()));
    this.order = List.copyOf(all);
    this.reach = wanted.size();
    for (int place = 1; place < reach; place++) {
      int k = place;
      cdfs.add(
          new LevelProgram(
              model,
              k + 1,
              x -> List.of(leading(model, k + 1).conditional(x.subList(0, k), x.get(k)))));
      quantiles.add(quantiles(model, k, k + 1));
    }
    this.rest = quantiles(model, reach, order.size());
  }

  private CopulaFormula leading(Model model, int count) {
    return Variables.margin(model.formula(), order.subList(0, count));
  }

  private LevelProgram quantiles(Model model, int from, int to) {
    return new LevelProgram(
        model,
        to,
        x ->
            leading(model, to)
                .conditionalQuantiles(x.subList(0, from), x.subList(from, to))
                .subList(from, to));
  }

  @Override
  public List<Integer> order() {
    return order;
  }

  @Override
  public int reach() {
    return reach;
  }

  @Override
  public Pass start(int rows) {
    return new Pass() {
      private final List<double[]> known = new ArrayList<>();
      private final double[] logWeights = new double[rows];

      @Override
      public double[] logWeights() {
        return logWeights;
      }

      /** Such variables come first, so their density is the same in all rows. */
      @Override
      public void put(double level) {
        known.add(Columns.filled(rows, level));
      }

      @Override
      public double[] cdfAt(double level) {
        double[] column = Columns.filled(rows, level);
        return Double.isFinite(level) ? next(cdfs, column) : column;
      }

      @Override
      public double[] draw(double[] cdf) {
        double[] levels = next(quantiles, cdf);
        known.add(levels);
        return levels;
      }

      @Override
      public List<double[]> drawRest(List<double[]> uniforms) {
        return uniforms.isEmpty()
            ? List.of()
            : rest.apply(after(uniforms.stream().map(LevelCode::of).toList()));
      }

      private double[] next(List<LevelProgram> programs, double[] column) {
        return known.isEmpty()
            ? column
            : programs.get(known.size() - 1).apply(after(List.of(column))).get(0);
      }

      private List<double[]> after(List<double[]> columns) {
        return Stream.concat(known.stream(), columns.stream()).toList();
      }
    };
  }
}
