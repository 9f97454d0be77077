package org.copula4j.cli.output;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.MarginFit;

/** A margin as a table for people shows it. */
public final class MarginLabel {
  private static final int MOST_LABELS = 8;
  private static final int LONGEST_LABEL = 24;

  /** The lists of a margin that follows the data, which may be very long. */
  private static final Pattern LISTS = Pattern.compile("\\(\\[[^\\]]*+](, \\[[^\\]]*+])?");

  private MarginLabel() {}

  public static String of(Margin margin) {
    if (!margin.labels().isEmpty()) {
      return "categorical: " + order(margin.labels());
    }
    return ModelLabel.toSixDigits(LISTS.matcher(margin.toString()).replaceFirst("(..."))
        .replace("(...)", "");
  }

  /** Returns the names alone, as in {@code zero_inflated(gamma)}. */
  public static String outline(Margin margin) {
    String names = margin.toString().split("\\((?![a-z])", 2)[0];
    return names + ")".repeat(CharMatcher.is('(').countIn(names));
  }

  /** Returns labels from the lowest to the highest, without the middle ones if they are many. */
  public static String order(List<String> labels) {
    List<String> shown = new ArrayList<>(labels);
    if (shown.size() > MOST_LABELS) {
      shown.subList(MOST_LABELS / 2, shown.size() - MOST_LABELS / 2).clear();
      shown.add(MOST_LABELS / 2, "...");
    }
    return shown.stream()
        .map(label -> Ascii.truncate(label.replaceAll("\\p{Cc}", " "), LONGEST_LABEL, "..."))
        .collect(Collectors.joining(" < "));
  }

  public static String pValue(MarginFit fit) {
    return fit.pValue().stream()
        .mapToObj(p -> p < 0.001 ? "< 0.001" : NumberText.fixed(p, 3))
        .findFirst()
        .orElse("");
  }
}
