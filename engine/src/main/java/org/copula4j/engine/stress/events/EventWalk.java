package org.copula4j.engine.stress.events;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.vine.Columns;
import org.copula4j.engine.model.vine.LevelCode;
import org.copula4j.engine.model.vine.Truncation;

/**
 * Leads rows into an event, one variable after another: each is drawn within its bounds, and the
 * row is weighed by the chance of that (Geweke, Hajivassiliou and Keane). The weights depend on a
 * few of the draws only, the steering ones.
 */
final class EventWalk {
  private final Chain chain;
  private final Event event;

  EventWalk(Chain chain, Event event) {
    this.chain = chain;
    this.event = event;
  }

  /** Returns the number of steering draws. With none, all rows weigh the same. */
  int steering() {
    return draws(chain.reach() - 1);
  }

  /** Returns the number of further draws in a whole row. */
  int following() {
    return draws(chain.order().size()) - steering();
  }

  private int draws(int places) {
    return (int)
        chain.order().stream()
            .limit(places)
            .filter(j -> j == Chain.HIDDEN || !event.isPoint(j))
            .count();
  }

  /**
   * Takes the steering draws as the codes of uniforms. A row that cannot enter the event weighs 0.
   */
  double[] logWeights(List<double[]> steering, int rows) {
    Chain.Pass pass = chain.start(rows);
    Iterator<double[]> draws =
        Iterables.concat(steering, List.of(Columns.filled(rows, 0.5))).iterator();
    BitSet lost = new BitSet();
    for (int place = 0; place < chain.reach(); place++) {
      step(
          pass,
          chain.order().get(place),
          draws,
          /* wantsLevels= */ place < chain.reach() - 1,
          rows);
      for (int row = 0; row < rows; row++) {
        if (pass.logWeights()[row] == Double.NEGATIVE_INFINITY) {
          lost.set(row);
        }
      }
    }
    lost.stream().forEach(row -> pass.logWeights()[row] = Double.NEGATIVE_INFINITY);
    return pass.logWeights();
  }

  /**
   * Returns the codes of each variable, from the steering draws and a column of uniforms for each
   * following one.
   */
  double[][] rows(List<double[]> steering, List<double[]> following, int rows) {
    Chain.Pass pass = chain.start(rows);
    int rest = following.size() - (chain.order().size() - chain.reach());
    Iterator<double[]> draws =
        Iterables.concat(steering, Lists.transform(following, LevelCode::of)).iterator();
    List<double[]> levels = new ArrayList<>();
    for (int variable : chain.order().subList(0, chain.reach())) {
      levels.add(step(pass, variable, draws, /* wantsLevels= */ true, rows));
    }
    levels.addAll(pass.drawRest(following.subList(rest, following.size())));
    double[][] columns = new double[event.dimension()][];
    for (int place = 0; place < levels.size(); place++) {
      if (chain.order().get(place) != Chain.HIDDEN) {
        columns[chain.order().get(place)] = levels.get(place);
      }
    }
    return columns;
  }

  private double[] step(
      Chain.Pass pass, int variable, Iterator<double[]> draws, boolean wantsLevels, int rows) {
    if (variable == Chain.HIDDEN || event.isFree(variable)) {
      return pass.draw(draws.next());
    } else if (event.isPoint(variable)) {
      pass.put(event.lower(variable));
      return Columns.filled(rows, event.lower(variable));
    }
    double[] cdf =
        Truncation.within(
            pass.cdfAt(event.lower(variable)),
            pass.cdfAt(event.upper(variable)),
            LevelCode.inside(draws.next()),
            pass.logWeights());
    return wantsLevels ? pass.draw(cdf) : cdf;
  }

  static CopulaException undefined() {
    return new CopulaException(
        "the model's conditionals lose all digits so far out in a tail; give conditions that are less extreme");
  }
}
