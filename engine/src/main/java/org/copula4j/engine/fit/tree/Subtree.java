package org.copula4j.engine.fit.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.copula4j.engine.model.Variables;

/** A variable, or a group of clusters. Groups change while a tree is searched. */
final class Subtree {
  /** The variables below, in rising order. */
  final List<Integer> variables;

  final List<Subtree> children = new ArrayList<>();

  private Subtree(List<Integer> variables) {
    this.variables = variables;
  }

  static Subtree of(int variable) {
    return new Subtree(List.of(variable));
  }

  static Subtree of(List<Subtree> children) {
    Subtree group =
        new Subtree(children.stream().flatMap(child -> child.variables.stream()).sorted().toList());
    group.adopt(children);
    return group;
  }

  /** Joins the two clusters with the highest mean tau between them, until one is left. */
  static Subtree byAverageLinkage(double[][] tau) {
    double[][] link = Arrays.stream(tau).map(double[]::clone).toArray(double[][]::new);
    Subtree[] clusters = new Subtree[tau.length];
    Arrays.setAll(clusters, Subtree::of);
    List<Integer> open = new ArrayList<>(Variables.first(tau.length));
    while (open.size() > 1) {
      int a = open.get(0);
      int b = open.get(1);
      for (int i : open) {
        for (int j : open) {
          if (i < j && link[i][j] > link[a][b]) {
            a = i;
            b = j;
          }
        }
      }
      double sizeA = clusters[a].variables.size();
      double sizeB = clusters[b].variables.size();
      for (int i : open) {
        link[a][i] = (sizeA * link[a][i] + sizeB * link[b][i]) / (sizeA + sizeB);
        link[i][a] = link[a][i];
      }
      clusters[a] = of(List.of(clusters[a], clusters[b]));
      open.remove(Integer.valueOf(b));
    }
    return clusters[0];
  }

  boolean isGroup() {
    return !children.isEmpty();
  }

  /** Replaces a child by its children. */
  void dissolve(Subtree child) {
    children.remove(child);
    adopt(child.children);
  }

  private void adopt(List<Subtree> more) {
    children.addAll(more);
    children.sort(Comparator.comparingInt(child -> child.variables.get(0)));
  }

  /** Returns the mean tau of the pairs that meet in this group. */
  double strength(double[][] tau) {
    double sum = 0;
    double pairs = 0;
    for (int a = 0; a < children.size(); a++) {
      for (Subtree other : children.subList(0, a)) {
        for (int i : children.get(a).variables) {
          for (int j : other.variables) {
            sum += tau[i][j];
            pairs++;
          }
        }
      }
    }
    return sum / pairs;
  }
}
