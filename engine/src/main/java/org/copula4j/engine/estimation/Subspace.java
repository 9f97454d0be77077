package org.copula4j.engine.estimation;

import java.util.Arrays;
import java.util.List;

/** Some of the axes, with all others held at a point. */
final class Subspace {
  final int[] indices;
  private final double[] base;

  Subspace(double[] base, int[] indices) {
    this.base = base;
    this.indices = indices;
  }

  List<Axis> axes(List<Axis> all) {
    return Arrays.stream(indices).mapToObj(all::get).toList();
  }

  double[] project(double[] whole) {
    return Arrays.stream(indices).mapToDouble(i -> whole[i]).toArray();
  }

  double[] embed(double[] part) {
    double[] whole = base.clone();
    for (int i = 0; i < indices.length; i++) {
      whole[indices[i]] = part[i];
    }
    return whole;
  }

  Objective restrict(Objective objective) {
    return part -> objective.at(embed(part));
  }
}
