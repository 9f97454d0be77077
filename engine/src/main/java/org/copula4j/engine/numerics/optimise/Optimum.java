package org.copula4j.engine.numerics.optimise;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Where a search ended. Nobody changes its arrays. */
public final class Optimum implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What stopped an axis short of a peak. */
  public enum Stop {
    NONE,
    /** Beyond lie only excluded points. */
    WALL,
    /** The objective keeps rising towards an open or infinite end. */
    LIMIT
  }

  public final double[] z;
  public final double value;
  public final boolean converged;
  public final List<String> notes;
  private final Map<Integer, Stop> stops;

  public Optimum(double[] z, double value, boolean converged) {
    this(z, value, converged, Map.of(), List.of());
  }

  private Optimum(
      double[] z, double value, boolean converged, Map<Integer, Stop> stops, List<String> notes) {
    this.z = z;
    this.value = value;
    this.converged = converged;
    this.stops = stops;
    this.notes = notes;
  }

  public Stop stop(int axis) {
    return stops.getOrDefault(axis, Stop.NONE);
  }

  public Optimum stopped(int axis, Stop stop) {
    Map<Integer, Stop> more = new TreeMap<>(stops);
    more.put(axis, stop);
    return new Optimum(z, value, converged, more, notes);
  }

  public Optimum movedTo(double[] point, double itsValue) {
    return new Optimum(point, itsValue, converged, stops, notes);
  }

  Optimum asConverged() {
    return new Optimum(z, value, true, stops, notes);
  }

  public Optimum noting(String note) {
    return new Optimum(
        z, value, converged, stops, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }

  /** Returns this with the findings of a search over some of its axes. */
  public Optimum including(Optimum part, int[] axes) {
    Map<Integer, Stop> more = new TreeMap<>(stops);
    part.stops.forEach((axis, stop) -> more.put(axes[axis], stop));
    double[] point = z.clone();
    for (int i = 0; i < axes.length; i++) {
      point[axes[i]] = part.z[i];
    }
    return new Optimum(point, part.value, converged && part.converged, more, notes);
  }
}
