package org.copula4j.engine.stress.events;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.List;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.data.NameMatch;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.model.Level;
import org.copula4j.engine.model.Model;

/**
 * One condition, such as {@code DAX<=-0.03}.
 *
 * @param isLevel whether the number is a level of the copula, and not a value of the margin
 */
public record Condition(
    String text, int variable, Relation relation, BigDecimal number, boolean isLevel) {
  public enum Relation {
    EQUAL("==", "="),
    AT_MOST("<=", "≤"),
    AT_LEAST(">=", "≥"),
    BELOW("<"),
    ABOVE(">");

    private final ImmutableList<String> signs;

    Relation(String... signs) {
      this.signs = ImmutableList.copyOf(signs);
    }

    boolean boundsAbove() {
      return this == AT_MOST || this == BELOW;
    }
  }

  private static final int LONGEST_NUMBER = 1000;

  /** A name or a label may itself hold a sign, so each way to split the text is tried. */
  public static Condition parse(String text, List<String> names, List<Margin> margins) {
    CopulaException refusal =
        new CopulaException(
            "the condition "
                + quoted(text)
                + " must be a variable, a sign and a value, as in 1=0.3 or 1<=5%");
    boolean named = false;
    for (int at = text.length() - 1; at > 0; at--) {
      for (Relation relation : Relation.values()) {
        for (String sign : relation.signs) {
          if (!text.startsWith(sign, at)) {
            continue;
          }
          int variable = -1;
          try {
            variable = NameMatch.indexOf(names, text.substring(0, at).strip());
            return of(
                text, variable, relation, text.substring(at + sign.length()).strip(), margins);
          } catch (CopulaException e) {
            refusal = named ? refusal : e;
            named |= variable >= 0;
          }
        }
      }
    }
    throw refusal;
  }

  private static Condition of(
      String text, int variable, Relation relation, String value, List<Margin> margins) {
    List<String> labels = margins.isEmpty() ? List.of() : margins.get(variable).labels();
    if (!labels.isEmpty()) {
      return new Condition(
          text,
          variable,
          relation,
          BigDecimal.valueOf(code(text, relation, value, labels)),
          /* isLevel= */ false);
    }
    boolean percent = value.endsWith("%");
    BigDecimal number =
        decimal(text, percent ? value.substring(0, value.length() - 1).strip() : value)
            .scaleByPowerOfTen(percent ? -2 : 0);
    boolean isLevel = percent || margins.isEmpty();
    if (isLevel && (number.signum() < 0 || number.compareTo(BigDecimal.ONE) > 0)) {
      throw new CopulaException(
          "in the condition "
              + quoted(text)
              + (percent
                  ? ", a percentage is a quantile, from 0% to 100%; write a value without the sign, as in -0.03"
                  : ", "
                      + value
                      + " lies outside the unit cube; without margins, give a level in [0, 1]"));
    }
    return new Condition(text, variable, relation, number, isLevel);
  }

  private static int code(String text, Relation relation, String label, List<String> labels) {
    List<String> alike =
        labels.contains(label)
            ? List.of(label)
            : labels.stream().filter(label::equalsIgnoreCase).toList();
    if (relation != Relation.EQUAL || alike.size() != 1) {
      throw new CopulaException(
          "the condition "
              + quoted(text)
              + " is on a category, which can only equal one of "
              + Model.abbreviate(labels));
    }
    return labels.indexOf(alike.get(0));
  }

  private static BigDecimal decimal(String text, String number) {
    String plain = number.replace('\u2212', '-');
    boolean readable =
        plain.length() <= LONGEST_NUMBER
            && plain.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
    if (!readable || !Double.isFinite(Double.parseDouble(plain))) {
      throw new CopulaException(
          "in the condition "
              + quoted(text)
              + ", "
              + quoted(number)
              + " is not a number such as 0.3");
    }
    return new BigDecimal(plain);
  }

  public static String quoted(String text) {
    return "'" + Model.abbreviate(text) + "'";
  }

  public double value() {
    return number.doubleValue();
  }

  /** Returns the number as a level. Near 1 it has more digits in its text than in a double. */
  public Level level() {
    return value() > 0.9999
        ? Level.belowOneBy(BigDecimal.ONE.subtract(number).doubleValue())
        : Level.of(value());
  }
}
