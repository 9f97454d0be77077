package org.copula4j.engine.model.language;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.List;

/**
 * Parses arithmetic.
 *
 * <pre>
 * sum     = product { ("+" | "-") product }
 * product = factor { ("*" | "/") factor }
 * factor  = ("-" | "+") factor | atom [ "^" factor ]
 * atom    = number | name | name "(" sum { "," sum } ")" | "(" sum ")"
 * </pre>
 */
final class ExpressionParser {
  static final int MAX_DEPTH = 100;

  private final Cursor cursor;
  private final List<Expression.Step> steps = new ArrayList<>();
  private int depth;

  private ExpressionParser(Cursor cursor) {
    this.cursor = cursor;
  }

  /** Reads as much as belongs to one expression. */
  static Expression parse(Cursor cursor) {
    ExpressionParser parser = new ExpressionParser(cursor);
    parser.sum();
    return new Expression(parser.steps);
  }

  static String quote(String name) {
    return "'" + Ascii.truncate(name, 60, "...") + "'";
  }

  private void sum() {
    product();
    for (char sign = cursor.peek(); sign == '+' || sign == '-'; sign = cursor.peek()) {
      cursor.accept(sign);
      product();
      apply(sign == '+' ? Functions.ADD : Functions.SUBTRACT);
    }
  }

  private void product() {
    factor();
    for (char sign = cursor.peek(); sign == '*' || sign == '/'; sign = cursor.peek()) {
      cursor.accept(sign);
      if (sign == '*' && cursor.peek() == '*') {
        throw cursor.error(cursor.position(), "write a power with ^, as in u^2");
      }
      factor();
      apply(sign == '*' ? Functions.MULTIPLY : Functions.DIVIDE);
    }
    if (cursor.atName() || cursor.atDigit() || cursor.peek() == '(') {
      throw cursor.expected("an operator (a product needs its *)");
    }
  }

  private void factor() {
    if (depth++ > MAX_DEPTH) {
      throw cursor.error(
          cursor.position(), "a formula can be nested at most " + MAX_DEPTH + " deep");
    }
    if (cursor.accept('-')) {
      factor();
      apply(Functions.NEGATE);
    } else if (cursor.accept('+')) {
      factor();
    } else {
      atom();
      if (cursor.accept('^')) {
        factor();
        apply(Functions.POWER);
      }
    }
    depth--;
  }

  private void atom() {
    int start = cursor.position();
    if (cursor.atDigit()) {
      steps.add(new Expression.Literal(cursor.number()));
    } else if (cursor.accept('(')) {
      sum();
      cursor.expect(')', "')'");
    } else if (cursor.atName()) {
      String name = cursor.name();
      if (cursor.accept('(')) {
        call(name, start);
      } else if (Functions.BY_NAME.containsKey(name)) {
        throw cursor.expected("'(' after the function " + name);
      } else {
        steps.add(new Expression.Name(name, start));
      }
    } else {
      throw cursor.expected("a number, a name or '('");
    }
  }

  private void call(String name, int start) {
    Functions.Operation function = Functions.BY_NAME.get(name);
    if (function == null) {
      String hint =
          name.length() == 1
              ? "; a product needs its *"
              : Suggestions.hint(name, Functions.BY_NAME.keySet());
      throw cursor.error(start, "unknown function " + quote(name) + hint);
    }
    int count = 0;
    do {
      sum();
      count++;
    } while (cursor.accept(','));
    cursor.expect(')', "')'");
    if (count != function.arity()) {
      throw cursor.error(
          start,
          name
              + " takes "
              + (function.arity() == 1 ? "one argument" : "two arguments")
              + ", but has "
              + count);
    }
    apply(function);
  }

  private void apply(Functions.Operation operation) {
    steps.add(new Expression.Apply(operation));
  }
}
