package org.copula4j.tests.hardening;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded random texts in the project's languages: mostly well formed, with hostile numbers. */
final class Grammar {
  private static final String[] NOISE = {
    "(",
    ")",
    "[",
    "]",
    ",",
    "=",
    "\"",
    "?",
    "?matrix",
    "?tree",
    "-",
    "/",
    "/0",
    "^",
    " ",
    "e",
    ".",
    "1e999",
    "NaN",
    "\n",
    "\0",
    "İ",
    "−",
    "٣",
    "😀",
    "dim=3",
    "tau=",
    "{",
    "}",
    ":",
    "\\",
    "%s",
    "99999999999",
    "null",
    "[]"
  };

  private final SplittableRandom random;

  Grammar(long seed) {
    this.random = new SplittableRandom(seed);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  /** One of the alternatives, which are separated by '|'. */
  String pick(String alternatives) {
    String[] all = alternatives.split("\\|", -1);
    return all[below(all.length)];
  }

  /** Replaces each capital letter that names a rule by one of the rule's productions. */
  String expand(String pattern, int depth) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < pattern.length(); i++) {
      String rule = rule(pattern.charAt(i), depth);
      text.append(rule.isEmpty() ? pattern.charAt(i) : expand(pick(rule), depth - 1));
    }
    return text.toString();
  }

  private static String rule(char symbol, int depth) {
    return switch (symbol) {
      case 'P' -> "0.5|2|0.1|1|7|1e-300|1e300|1e-17|1e17|4.9e-324|1.7e308|800";
      case 'G' -> "1|1.5|3|2|1.0000000000000002|1e300|1e17|3000";
      case 'W' -> "0.3|0.5|0.8|1|1e-300|0.9999999999999999|1e-17";
      case 'R' -> "W|W|-W|0";
      case 'I' -> "1|2|3|1|2|0|-1|4|1.5|1e9|1e300";
      case 'N' -> "P|-P|0";
      case 'U' -> "0.3|0.5|0.7|0.01|0|1|4.9e-324|1e-300|0.9999999999999999";
      case 'B' ->
          "clayton(P)|clayton(R)|gumbel(G)|frank(N)|joe(G)|amh(R)|gumbel_barnett(W)|bb1(P, G)"
              + "|bb6(G, G)|bb7(G, P)|bb8(G, W)|independence|frank(tau=R)|joe(tau=W)"
              + "|archimedean(\"(1/u - 1)^a\", a=G)";
      case 'A' -> depth <= 0 ? "B" : "B|B|inner(A, M)|outer(A, M)";
      case 'M' -> "power(W)|power(G)|sine(W)|logarithmic(P)|exponential(N)|geometric(G)";
      case 'S' -> "one_minus_power(G)|exp_decay|capped_reciprocal(G)|logarithm|parabola";
      case 'L' -> "B|B|B|gaussian(R)|t(R, P)|fgm(R)|klein(S, R, R)|comonotone|countermonotone";
      case 'C' ->
          depth <= 0
              ? "L"
              : "L|L|L|A|A|survival(C)|flip(C, [2])|distort(C, M)|mix([0.3, 0.7], C, C)"
                  + "|mix([1e-300, 1], C, C)|power_mean(C, C, W, N)|margin(C, [3, 1])"
                  + "|nested(gumbel(G), 1, nested(gumbel(G), 2, 3))|nested(B, 1, nested(B, 2, 3))";
      case 'E' ->
          depth <= 0
              ? "u|u|P"
              : "u|1 - u|-log(u)|1/u - 1|(E)^P|(E) * (E)|(E) / (E)|E + E|E - (E)|F(E)|F(E)"
                  + "|min(E, E)|max(E, E)";
      case 'F' -> "exp|expm1|log|log1p|sqrt|abs|sin|cos|tan|cot|asin|acos|atan|sinh|cosh|tanh";
      case 'D' ->
          "gev(N, P, R)|gpd(N, P, N)|lomax(P, P)|pearson3(N, P, N)|log_pearson3(N, P, R)|beta(P, P)|beta(P, P, N, N)|negative_binomial(P, W)|binomial(P, W)|zero_inflated(D, W)|rounded(D, P)|discrete([N, P], [0.25, 0.75])|categorical([\"a\"\"\", 'b'], [W, 0.5])|smoothed([N, P, P], [0, W, 1])|gpd_tails([N, P], [0.1, W], [P, N], [P, N])"
              + "|normal(N, P)|lognormal(N, P)|student(P, N, P)|gamma(P, P)|pareto(P, P)|weibull(P, P)"
              + "|exponential(P)|uniform(N, P)|poisson(P)|empirical([N, N, N])";
      default -> "";
    };
  }

  /** A model that is built on a typed formula. */
  String typed() {
    String formula = expand("E", 2);
    return switch (below(4)) {
      case 0 -> "inner(clayton(1), map(\"" + formula.replace('u', 'x') + "\"))";
      case 1 -> "klein(shape(\"" + formula + "\"), 1, 0.3)";
      default -> "archimedean(\"" + formula + "\")";
    };
  }

  /** Cuts, repeats or inserts pieces in up to three places. */
  String mutate(String text) {
    StringBuilder changed = new StringBuilder(text);
    for (int left = below(3); left >= 0; left--) {
      int from = below(changed.length() + 1);
      int to = Math.min(changed.length(), from + below(6));
      switch (below(4)) {
        case 0 -> changed.delete(from, to);
        case 1 -> changed.insert(from, changed.substring(from, to));
        case 2 -> changed.replace(from, to, NOISE[below(NOISE.length)]);
        default -> changed.insert(from, NOISE[below(NOISE.length)]);
      }
    }
    return changed.toString();
  }

  double[] point(int dimension) {
    return IntStream.range(0, dimension)
        .mapToDouble(i -> Double.parseDouble(expand("U", 0)))
        .toArray();
  }
}
