package org.copula4j.cli.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.copula4j.api.CopulaException;

/** Reads the kinds of value that options of several commands take. */
final class OptionValues {
  private OptionValues() {}

  static <T extends Enum<T>> T choice(String option, String name, T[] choices) {
    for (T known : choices) {
      if (known.name().equalsIgnoreCase(name)) {
        return known;
      }
    }
    throw new CopulaException(
        option + " " + name + " is unknown; choose from " + Arrays.toString(choices));
  }

  /** Hands the two numbers of a grid to a function. */
  static <T> T onGrid(String grid, BiFunction<Integer, Integer, T> function) {
    Matcher cells = Pattern.compile("(\\d{1,9})(?:[xX](\\d{1,9}))?").matcher(grid.strip());
    if (!cells.matches()) {
      throw new CopulaException("--grid " + grid + " is no grid; write it like 10x10");
    }
    return function.apply(
        Integer.parseInt(cells.group(1)),
        Integer.parseInt(cells.group(cells.group(2) == null ? 1 : 2)));
  }

  /** Returns the values of {@code --what} as JSON spells them. */
  static List<String> fieldNames(List<String> what) {
    return what.stream()
        .map(name -> name.strip().toLowerCase(Locale.ROOT).replace('-', '_'))
        .toList();
  }
}
