package org.copula4j.engine.model.language;

import com.google.common.base.Ascii;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.copula4j.api.CopulaException;

/** The text of a margin: a name, and arguments that are numbers, question marks or one list. */
public final class MarginText {
  private final Cursor cursor;
  private final int start;
  private final String name;
  private final List<String> parameters;
  private final Map<String, Integer> positions = new HashMap<>();
  private final Map<String, Double> numbers = new HashMap<>();
  private double[] list = {};

  private MarginText(String text, Map<String, List<String>> signatures) {
    cursor = new Cursor(text);
    start = cursor.position();
    if (!cursor.atName()) {
      throw cursor.expected("a margin such as normal(0, 1)");
    }
    name = cursor.name();
    List<String> known = signatures.get(name);
    if (known == null) {
      String shown = Ascii.truncate(name, 60, "...");
      throw error("unknown margin '" + shown + "'" + Suggestions.hint(name, signatures.keySet()));
    }
    parameters = known;
  }

  /** Parses text, given the names of each margin's parameters. */
  public static MarginText parse(String text, Map<String, List<String>> signatures) {
    MarginText parsed = new MarginText(text, signatures);
    Cursor cursor = parsed.cursor;
    if (cursor.accept('(') && !cursor.accept(')')) {
      do {
        parsed.argument();
      } while (cursor.accept(','));
      cursor.expect(')', "',' or ')'");
    }
    if (!cursor.atEnd()) {
      throw cursor.expected("the end of the margin");
    }
    return parsed;
  }

  public String name() {
    return name;
  }

  public boolean hasArguments() {
    return !positions.isEmpty();
  }

  /** Returns whether a parameter has a number, a list or a question mark. */
  public boolean mentions(String parameter) {
    return positions.containsKey(parameter);
  }

  /** Returns a parameter's number, or NaN if it has none. */
  public double number(String parameter) {
    return numbers.getOrDefault(parameter, Double.NaN);
  }

  /** Returns the list that the parameter "values" has, or an empty one. */
  public double[] values() {
    return list.clone();
  }

  public String usage() {
    return name + (parameters.isEmpty() ? "" : "(" + String.join(", ", parameters) + ")");
  }

  /** Returns an error that points at the name. */
  public CopulaException error(String message) {
    return cursor.error(start, message);
  }

  /** Returns an error that points at a parameter's value. */
  public CopulaException errorAt(String parameter, String message) {
    return cursor.error(positions.getOrDefault(parameter, start), message);
  }

  private void argument() {
    int at = cursor.position();
    String parameter = cursor.atName() ? cursor.name() : "";
    if (parameter.isEmpty() || !cursor.accept('=')) {
      cursor.moveTo(at);
      parameter =
          parameters.stream()
              .filter(candidate -> !mentions(candidate))
              .findFirst()
              .orElseThrow(() -> cursor.error(at, "too many arguments for " + usage()));
    } else if (!parameters.contains(parameter)) {
      throw cursor.error(
          at, name + " has no such parameter" + Suggestions.hint(parameter, parameters));
    }
    if (positions.put(parameter, cursor.position()) != null) {
      throw cursor.error(at, parameter + " is given twice");
    } else if (parameter.equals("values")) {
      list = list();
    } else if (!cursor.accept('?')) {
      numbers.put(parameter, ratio());
    }
  }

  private double[] list() {
    cursor.expect('[', "a list such as [1, 2, 5]");
    DoubleStream.Builder items = DoubleStream.builder();
    do {
      items.add(ratio());
    } while (cursor.accept(','));
    cursor.expect(']', "',' or ']'");
    return items.build().toArray();
  }

  private double ratio() {
    int at = cursor.position();
    boolean negative = !cursor.accept('+') && cursor.accept('-');
    double value = cursor.number();
    if (cursor.accept('/')) {
      value /= cursor.number();
    }
    if (!Double.isFinite(value)) {
      throw cursor.error(at, "this quotient is undefined or beyond the range of a double");
    }
    return negative ? 0 - value : value;
  }
}
