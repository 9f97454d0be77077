package org.copula4j.engine.model.vine;

import java.util.HashMap;
import java.util.Map;

/** The connected parts of a growing forest, by union and find. */
public final class Components {
  private final Map<Integer, Integer> parents = new HashMap<>();

  public boolean areJoined(int a, int b) {
    return root(a) == root(b);
  }

  /** Joins two nodes, unless that would close a cycle. */
  public boolean join(int a, int b) {
    boolean apart = !areJoined(a, b);
    if (apart) {
      parents.put(root(a), root(b));
    }
    return apart;
  }

  private int root(int node) {
    int root = node;
    for (Integer parent; (parent = parents.get(root)) != null; ) {
      int grandparent = parents.getOrDefault(parent, parent);
      parents.put(root, grandparent);
      root = grandparent;
    }
    return root;
  }
}
