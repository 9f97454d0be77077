package org.copula4j.cli.output;

import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.copula4j.api.Copula;

/** A model's short name, for tables and plots. */
public final class ModelLabel {
  private static final int WIDEST_MODEL = 52;

  /** Quoted formulas, which stay as they are; matrices; the dimension; numbers with a fraction. */
  private static final Pattern PARTS =
      Pattern.compile(
          "\"[^\"]*\"|(\\[\\[.*?]])|(, dim=\\d+|\\(dim=\\d+\\))|(\\d+\\.\\d+(?:e-?\\d+)?)");

  /** Quoted formulas, and parentheses; that of a pair with a copula comes with its variables. */
  private static final Pattern BRACKETS = Pattern.compile("\"[^\"]*\"|\\((?:\\d+, \\d+,)?|\\)");

  private ModelLabel() {}

  public static String of(Copula model) {
    return of(model.toString());
  }

  /** Returns model text with rounded numbers and no matrix, short enough for a table. */
  public static String of(String model) {
    String text =
        rounded(
            model.length() > WIDEST_MODEL ? countingPairs(model) : model,
            4,
            part -> part.group(1) != null ? "matrix" : part.group(2) != null ? "" : part.group());
    return text.codePointCount(0, text.length()) <= WIDEST_MODEL
        ? text
        : text.substring(0, text.offsetByCodePoints(0, WIDEST_MODEL - 3)) + "...";
  }

  /** Replaces the trees of a vine by their numbers of pairs with a copula. */
  private static String countingPairs(String model) {
    int start = model.indexOf("vine(tree(");
    if (start < 0) {
      return model;
    }
    int trees = 0;
    int pairs = 0;
    int depth = 0;
    for (Matcher part = BRACKETS.matcher(model).region(start, model.length()); part.find(); ) {
      if (part.group().equals(")") && --depth == 0) {
        return model.substring(0, start)
            + "vine("
            + pairs
            + (pairs == 1 ? " pair in " : " pairs in ")
            + trees
            + (trees == 1 ? " tree)" : " trees)")
            + countingPairs(model.substring(part.end()));
      } else if (part.group().startsWith("(")) {
        trees += depth == 1 ? 1 : 0;
        pairs += depth == 2 && part.group().length() > 1 ? 1 : 0;
        depth++;
      }
    }
    return model;
  }

  /** Returns text that other commands take, to six digits, unless it is more than one line. */
  public static Optional<String> toCopy(Copula model) {
    String exact = model.toString();
    return exact.contains("[[")
        ? Optional.empty()
        : Optional.of(toSixDigits(exact)).filter(text -> text.length() <= TerminalText.WIDTH);
  }

  /** Returns the whole text of a model or a margin, with its numbers rounded. */
  public static String toSixDigits(String text) {
    return rounded(text, 6, MatchResult::group);
  }

  private static String rounded(
      String model, int digits, Function<MatchResult, String> otherParts) {
    return PARTS
        .matcher(model)
        .replaceAll(
            part ->
                part.group(3) != null
                    ? NumberText.significant(Double.parseDouble(part.group()), digits)
                    : Matcher.quoteReplacement(otherParts.apply(part)));
  }
}
