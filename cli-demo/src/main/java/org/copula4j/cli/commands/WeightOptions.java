package org.copula4j.cli.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.data.NameMatch;
import picocli.CommandLine.Option;

/** The weights of a portfolio's variables. */
final class WeightOptions {
  @Option(
      names = "--weights",
      split = ",",
      paramLabel = "W",
      description =
          "One weight for each variable, one for all, or by name, as in DAX=-0.5, with one bare number for all"
              + " others. Default: all 1.")
  private List<String> texts = new ArrayList<>();

  /** Returns the dimension that the weights without a name imply. */
  int leastDimension() {
    return bare().length;
  }

  /** Returns one weight for each of the variables with these names. */
  double[] of(List<String> names) {
    double[] bare = bare();
    if (bare.length == texts.size() && bare.length > 1) {
      if (bare.length != names.size()) {
        throw new CopulaException(
            "the model has "
                + names.size()
                + " variables, but there are "
                + bare.length
                + " weights; give one for each");
      }
      return bare;
    }
    double[] weights = new double[names.size()];
    Arrays.fill(weights, bare.length == 0 ? 1 : bare[0]);
    Set<Integer> named = new HashSet<>();
    for (String text : texts) {
      int split = text.lastIndexOf('=');
      if (split >= 0) {
        int variable = NameMatch.indexOf(names, text.substring(0, split).strip());
        if (!named.add(variable)) {
          throw new CopulaException(
              "the variable '" + names.get(variable) + "' has two weights; give one");
        }
        weights[variable] = UnitPoints.value(text.substring(split + 1), "--weights " + text);
      }
    }
    if (bare.length > 1 || (bare.length == 0 && !named.isEmpty() && named.size() < names.size())) {
      throw new CopulaException(
          "--weights names "
              + named.size()
              + " of "
              + names.size()
              + " variables; name them all, or add one bare number for the others, such as 0");
    }
    return weights;
  }

  private double[] bare() {
    return texts.stream()
        .filter(text -> !text.contains("="))
        .mapToDouble(text -> UnitPoints.value(text, "--weights"))
        .toArray();
  }
}
