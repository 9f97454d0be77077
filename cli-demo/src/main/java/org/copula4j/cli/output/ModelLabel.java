package org.copula4j.cli.output;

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

  private ModelLabel() {}

  public static String of(Copula model) {
    return of(model.toString());
  }

  /** Returns model text with rounded numbers and no matrix, short enough for a table. */
  public static String of(String model) {
    String text =
        PARTS
            .matcher(model)
            .replaceAll(
                part -> {
                  if (part.group(3) != null) {
                    return NumberText.significant(Double.parseDouble(part.group()), 4);
                  }
                  return part.group(1) != null
                      ? "matrix"
                      : part.group(2) != null ? "" : Matcher.quoteReplacement(part.group());
                });
    return text.length() <= WIDEST_MODEL ? text : text.substring(0, WIDEST_MODEL - 3) + "...";
  }
}
