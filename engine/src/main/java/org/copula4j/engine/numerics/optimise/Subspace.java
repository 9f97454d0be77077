package org.copula4j.engine.numerics.optimise;

import java.util.Arrays;
import java.util.List;

/** Some of the axes, with all others held at a point. */
public final class Subspace {
  public final int[] indices;
  private final double[] base;

  public Subspace(double[] base, int[] indices) {
    this.base = base;
    this.indices = indices;
  }

  public List<Axis> axes(List<Axis> all) {
    return Arrays.stream(indices).mapToObj(all::get).toList();
  }

  public double[] project(double[] whole) {
    return Arrays.stream(indices).mapToDouble(i -> whole[i]).toArray();
  }

  public double[] embed(double[] part) {
    double[] whole = base.clone();
    for (int i = 0; i < indices.length; i++) {
      whole[indices[i]] = part[i];
    }
    return whole;
  }

  public Objective restrict(Objective objective) {
    return part -> objective.at(embed(part));
  }
}
