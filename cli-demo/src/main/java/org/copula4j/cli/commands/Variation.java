package org.copula4j.cli.commands;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.cli.output.NumberText;

/** The value of {@code --vary}: a name, and the numbers that take its place in model text. */
record Variation(String name, List<BigDecimal> values) {
  private static final int MOST_VALUES = 1000;
  private static final Pattern FORM = Pattern.compile("\\s*([A-Za-z]\\w*)\\s*=(.+)");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");

  static Variation parse(String option) {
    Matcher form = FORM.matcher(option);
    if (!form.matches()) {
      throw malformed(option);
    }
    boolean isRange = form.group(2).contains(":");
    List<BigDecimal> numbers = new ArrayList<>();
    for (String text : form.group(2).split(isRange ? ":" : ",", -1)) {
      if (!NUMBER.matcher(text.strip()).matches()) {
        throw malformed(option);
      }
      numbers.add(new BigDecimal(text.strip()));
    }
    if (isRange
        && (numbers.size() != 3
            || numbers.get(2).signum() <= 0
            || numbers.get(0).compareTo(numbers.get(1)) > 0)) {
      throw malformed(option);
    }
    List<BigDecimal> values =
        isRange
            ? Stream.iterate(
                    numbers.get(0), x -> x.compareTo(numbers.get(1)) <= 0, numbers.get(2)::add)
                .limit(MOST_VALUES + 1)
                .toList()
            : numbers;
    if (values.size() > MOST_VALUES) {
      throw new CopulaException("--vary takes at most " + MOST_VALUES + " values; give fewer");
    }
    return new Variation(form.group(1), values);
  }

  private static CopulaException malformed(String option) {
    return new CopulaException(
        "--vary "
            + option
            + " is unclear; write a list like w=0,0.5,1 or a rising range like w=0:1:0.25");
  }

  /** Returns the text with the value in place of {name}, and its complement in that of {1-name}. */
  String substitute(String text, double value) {
    BigDecimal x = new BigDecimal(NumberText.exact(value));
    String filled =
        text.replace("{" + name + "}", x.toPlainString())
            .replace("{1-" + name + "}", BigDecimal.ONE.subtract(x).toPlainString());
    if (filled.equals(text)) {
      throw new CopulaException(
          "--vary has nothing to vary; write {" + name + "} for a number in the true model");
    }
    return filled;
  }
}
