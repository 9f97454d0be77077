package org.copula4j.engine.model.language;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import org.copula4j.api.CopulaException;
import org.jspecify.annotations.Nullable;

/**
 * The text of a margin: a name, and arguments that are numbers, question marks, lists or a margin.
 */
public final class MarginText {
  private static final int DEEPEST = 6;

  /** What a parameter takes. */
  public enum Kind {
    NUMBER,
    NUMBERS,
    LABELS,
    MARGIN
  }

  private final String text;
  private final Cursor cursor;
  private final int start;
  private final String name;
  private final Map<String, Map<String, Kind>> signatures;
  private final Map<String, Kind> parameters;
  private final Map<String, Integer> positions = new HashMap<>();
  private final Map<String, Double> numbers = new HashMap<>();
  private final Map<String, double[]> lists = new HashMap<>();
  private final List<String> labels = new ArrayList<>();
  private @Nullable MarginText inner;

  private MarginText(
      String text, Cursor cursor, Map<String, Map<String, Kind>> signatures, int depth) {
    this.text = text;
    this.cursor = cursor;
    this.signatures = signatures;
    start = cursor.position();
    if (!cursor.atName()) {
      throw cursor.expected("a margin such as normal(0, 1)");
    } else if (depth > DEEPEST) {
      throw cursor.error(start, "margins nest at most " + DEEPEST + " deep");
    }
    name = cursor.name();
    Map<String, Kind> known = signatures.get(name);
    if (known == null) {
      String shown = Ascii.truncate(name, 60, "...");
      throw cursor.error(
          start, "unknown margin '" + shown + "'" + Suggestions.hint(name, signatures.keySet()));
    }
    parameters = known;
    if (cursor.accept('(') && !cursor.accept(')')) {
      do {
        argument(depth);
      } while (cursor.accept(','));
      cursor.expect(')', "',' or ')'");
    }
  }

  /** Parses text, given each margin's parameters in their order. */
  public static MarginText parse(String text, Map<String, Map<String, Kind>> signatures) {
    MarginText parsed = new MarginText(text, new Cursor(text), signatures, 1);
    if (!parsed.cursor.atEnd()) {
      throw parsed.cursor.expected("the end of the margin");
    }
    return parsed;
  }

  public String name() {
    return name;
  }

  public boolean hasArguments() {
    return !positions.isEmpty();
  }

  /** Returns whether a parameter has a value or a question mark. */
  public boolean mentions(String parameter) {
    return positions.containsKey(parameter);
  }

  /** Returns a parameter's number, or NaN if it has none. */
  public double number(String parameter) {
    return numbers.getOrDefault(parameter, Double.NaN);
  }

  /** Returns a parameter's list of numbers, which is empty if it has none. */
  public double[] list(String parameter) {
    return lists.getOrDefault(parameter, new double[0]).clone();
  }

  public List<String> labels() {
    return List.copyOf(labels);
  }

  /** Returns the margin among the arguments. */
  public MarginText inner() {
    if (inner == null) {
      throw error("margin is missing from " + usage());
    }
    return inner;
  }

  public String usage() {
    return name + (parameters.isEmpty() ? "" : "(" + String.join(", ", parameters.keySet()) + ")");
  }

  /** Returns an error that points at the name. */
  public CopulaException error(String message) {
    return cursor.error(start, message);
  }

  /** Returns an error that points at a parameter's value. */
  public CopulaException errorAt(String parameter, String message) {
    return cursor.error(positions.getOrDefault(parameter, start), message);
  }

  private void argument(int depth) {
    int at = cursor.position();
    String parameter = cursor.atName() ? cursor.name() : "";
    if (parameter.isEmpty() || !cursor.accept('=')) {
      cursor.moveTo(at);
      parameter =
          parameters.keySet().stream()
              .filter(candidate -> !mentions(candidate))
              .findFirst()
              .orElseThrow(() -> cursor.error(at, "too many arguments for " + usage()));
    }
    Kind kind = parameters.get(parameter);
    if (kind == null) {
      throw cursor.error(
          at, name + " has no such parameter" + Suggestions.hint(parameter, parameters.keySet()));
    } else if (positions.put(parameter, cursor.position()) != null) {
      throw cursor.error(at, parameter + " is given twice");
    } else if (kind != Kind.MARGIN && cursor.accept('?')) {
      return;
    }
    switch (kind) {
      case NUMBER -> numbers.put(parameter, ratio());
      case NUMBERS -> {
        DoubleStream.Builder items = DoubleStream.builder();
        items("a list such as [1, 2, 5]", () -> items.add(ratio()));
        lists.put(parameter, items.build().toArray());
      }
      case LABELS -> items("a list such as [\"low\", \"high\"]", () -> labels.add(label()));
      case MARGIN -> inner = new MarginText(text, cursor, signatures, depth + 1);
    }
  }

  private void items(String expectation, Runnable item) {
    cursor.expect('[', expectation);
    do {
      item.run();
    } while (cursor.accept(','));
    cursor.expect(']', "',' or ']'");
  }

  /** Reads a quoted label, in which a doubled quotation mark stands for one. */
  private String label() {
    char mark = cursor.peek();
    if (mark != '"' && mark != '\'') {
      throw cursor.expected("a label in quotation marks");
    }
    StringJoiner label = new StringJoiner(String.valueOf(mark));
    for (int at = cursor.position(); at < text.length() && text.charAt(at) == mark; ) {
      String part = cursor.quoted();
      label.add(part);
      at += part.length() + 2;
    }
    return label.toString();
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
