package org.copula4j.interchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Writes the JSON of vinecopulib's {@code Vinecop} and {@code Bicop}, as of a model not fitted
 * there.
 */
final class VinecopulibWriter {
  private final List<String> types;

  private VinecopulibWriter(int dimension, List<Integer> discrete) {
    this.types =
        IntStream.range(0, dimension).mapToObj(j -> discrete.contains(j) ? "d" : "c").toList();
  }

  /** A model of two variables gets the fields of both classes, so that either loads it. */
  static String write(int dimension, List<Link> links, List<Integer> discrete) {
    VinecopulibWriter writer = new VinecopulibWriter(dimension, discrete);
    VineArray vine = VineArray.of(dimension, links);
    Map<String, Object> file = new HashMap<>(writer.vine(vine));
    if (dimension == 2) {
      file.putAll(writer.pair(vine.trees().get(0).get(0).ledBy(0)));
    }
    return JsonText.of(file);
  }

  private Map<String, Object> vine(VineArray vine) {
    int[] places = new int[types.size()];
    IntStream.range(0, places.length).forEach(e -> places[vine.order().get(e)] = e + 1);
    Map<String, Object> copulas = new HashMap<>();
    List<List<Integer>> array = new ArrayList<>();
    for (List<Link> tree : vine.trees()) {
      Map<String, Object> pairs = new HashMap<>();
      tree.forEach(link -> pairs.put("pc" + pairs.size(), pair(link)));
      copulas.put("tree" + array.size(), pairs);
      array.add(tree.stream().map(link -> places[link.second()]).toList());
    }
    return Map.of(
        "pair copulas",
        copulas,
        "structure",
        Map.of(
            "array", Map.of("d", places.length, "t", array.size(), "data", array),
            "order", vine.order().stream().map(j -> j + 1).toList()),
        "var_types",
        types,
        "nobs_",
        0,
        "threshold",
        0.0,
        "loglik",
        Double.NaN);
  }

  private Map<String, Object> pair(Link link) {
    PairCopula pair = link.copula();
    int count = pair.parameters().size();
    List<Integer> shape =
        pair.family() == Family.KERNEL
            ? List.of(pair.knots(), pair.knots())
            : List.of(count, Math.min(count, 1));
    return Map.of(
        "fam",
        pair.family().theirName,
        "rot",
        pair.rotation(),
        "par",
        Map.of("shape", shape, "data", count == 0 ? Double.NaN : pair.theirParameters()),
        "vt",
        List.of(types.get(link.first()), types.get(link.second())),
        "nobs",
        0,
        "ll",
        Double.NaN,
        "npars",
        (double) pair.family().caps.size());
  }
}
