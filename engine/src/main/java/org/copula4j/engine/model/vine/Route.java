package org.copula4j.engine.model.vine;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * An order of some of a vine's variables, in which each has its conditional law given those before
 * it along one chain of edges. Immutable.
 */
public final class Route {
  /** A variable, and the edges that join it to earlier ones, tree by tree. */
  record Stop(int variable, List<Edge> chain) {}

  final PairedVine vine;
  final List<Stop> stops;

  /** By slot, the last stop at which a pair reads it as the partner's, or -1. */
  private final int[] lastRead;

  private Route(PairedVine vine, List<Stop> stops) {
    this.vine = vine;
    this.stops = stops;
    this.lastRead = new int[vine.structure().slotCount()];
    Arrays.fill(lastRead, -1);
    for (int place = 0; place < stops.size(); place++) {
      Stop stop = stops.get(place);
      for (Edge edge : stop.chain) {
        lastRead[edge.input(1 - edge.sideOf(stop.variable))] = place;
      }
    }
  }

  /**
   * Returns the shortest route through some variables, with each as early as the structure and
   * those listed before it allow. Variables are peeled off the vine's end, and peeling one never
   * blocks another, so the greedy choice is the best.
   */
  public static Route through(PairedVine vine, List<Integer> wanted) {
    int d = vine.dimension();
    int[] place = new int[d];
    Arrays.setAll(place, j -> d + j);
    for (int i = 0; i < wanted.size(); i++) {
      place[wanted.get(i)] = i;
    }
    List<List<Edge>> left = new ArrayList<>();
    NavigableSet<Integer> ends = new TreeSet<>(Comparator.comparingInt(j -> place[j]));
    for (int j = 0; j < d; j++) {
      left.add(new ArrayList<>(vine.liveEdgesOf(j)));
      if (isChain(left.get(j))) {
        ends.add(j);
      }
    }
    List<Stop> peeled = new ArrayList<>();
    for (Integer last; (last = ends.pollLast()) != null; ) {
      for (Edge edge : left.get(last)) {
        int partner = edge.variable(1 - edge.sideOf(last));
        left.get(partner).removeIf(other -> other.index() == edge.index());
        if (isChain(left.get(partner))) {
          ends.add(partner);
        }
      }
      if (place[last] < d || !peeled.isEmpty()) {
        peeled.add(new Stop(last, left.get(last)));
      }
    }
    return new Route(vine, List.copyOf(Lists.reverse(peeled)));
  }

  /** A variable can come last if it has at most one edge in each tree. */
  private static boolean isChain(List<Edge> edges) {
    return edges.isEmpty() || edges.get(edges.size() - 1).tree() == edges.size() - 1;
  }

  public List<Integer> variables() {
    return stops.stream().map(Stop::variable).toList();
  }

  /** Returns a measure of the work for one row. */
  public int size() {
    return stops.stream().mapToInt(stop -> 1 + stop.chain.size()).sum();
  }

  boolean isReadAfter(int slot, int place) {
    return lastRead[slot] > place;
  }
}
