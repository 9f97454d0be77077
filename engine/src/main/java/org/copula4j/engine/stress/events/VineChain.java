package org.copula4j.engine.stress.events;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.model.vine.Columns;
import org.copula4j.engine.model.vine.LevelCode;
import org.copula4j.engine.model.vine.Route;
import org.copula4j.engine.model.vine.VineFormula;
import org.copula4j.engine.model.vine.Walk;

/** A route along a vine's edges, which may have to pass other variables between the wanted ones. */
final class VineChain implements Chain {
  private final VineFormula formula;
  private final Route route;
  private final List<Integer> order;
  private final int reach;

  VineChain(VineFormula formula, List<Integer> wanted) {
    this.formula = formula;
    List<Integer> own =
        Variables.first(formula.dimension()).stream().map(formula::variable).toList();
    Set<Integer> all =
        new LinkedHashSet<>(Route.through(formula.vine(), Variables.pick(own, wanted)).variables());
    all.addAll(own);
    this.route = Route.through(formula.vine(), List.copyOf(all));
    this.order = route.variables().stream().map(own::indexOf).toList();
    this.reach = 1 + wanted.stream().mapToInt(order::indexOf).max().orElse(-1);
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
    Walk walk = new Walk(route, rows);
    return new Pass() {
      private int place;

      @Override
      public double[] logWeights() {
        return walk.logWeights();
      }

      @Override
      public void put(double level) {
        walk.weigh(turn(Columns.filled(rows, level)));
        place++;
      }

      @Override
      public double[] cdfAt(double level) {
        return turn(walk.cdfAt(formula.turn(order.get(place), level)));
      }

      @Override
      public double[] draw(double[] cdf) {
        double[] levels = turn(walk.draw(turn(cdf)));
        place++;
        return levels;
      }

      @Override
      public List<double[]> drawRest(List<double[]> uniforms) {
        List<double[]> levels = new ArrayList<>();
        uniforms.forEach(column -> levels.add(draw(LevelCode.of(column))));
        return levels;
      }

      private double[] turn(double[] codes) {
        return order.get(place) == HIDDEN ? codes : formula.turn(order.get(place), codes);
      }
    };
  }
}
