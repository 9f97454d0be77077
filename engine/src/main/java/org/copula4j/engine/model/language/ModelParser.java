package org.copula4j.engine.model.language;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Argument.Unknown;
import org.copula4j.spi.Definition;
import org.copula4j.spi.Term;

/**
 * Parses model text.
 *
 * <pre>
 * call     = name [ "(" [ argument { "," argument } ] ")" ]
 * argument = [ name "=" ] value
 * ratio    = (number | "pi") [ "/" (number | "pi") ]
 * value    = ratio | quoted | "[" value { "," value } "]" | "?" [ "matrix" | "tree" ] | call
 * </pre>
 */
public final class ModelParser {
  private static final int DEEPEST_LIST = 2;

  private final Cursor cursor;
  private final Map<String, Definition> definitions;
  private OptionalInt dimension = OptionalInt.empty();

  private ModelParser(String text, Map<String, Definition> definitions) {
    this.cursor = new Cursor(text);
    this.definitions = definitions;
  }

  public static ModelText parse(String text, Map<String, Definition> definitions) {
    ModelParser parser = new ModelParser(text, definitions);
    Term<?> term = parser.call(1, Optional.empty());
    if (!parser.cursor.atEnd()) {
      throw parser.cursor.expected("the end of the model");
    }
    return new ModelText(term, parser.dimension);
  }

  private Term<?> call(int depth, Optional<Definition> local) {
    int start = cursor.position();
    if (!cursor.atName()) {
      throw cursor.expected("a model such as clayton(2)");
    } else if (depth > Term.maxDepth()) {
      throw cursor.error(start, "models can be nested at most " + Term.maxDepth() + " deep");
    }
    String name = cursor.name();
    while (cursor.accept('-')) {
      name += "_" + cursor.name();
    }
    Definition definition =
        local.isPresent() && local.get().name().equals(name) ? local.get() : definitions.get(name);
    if (definition == null) {
      throw cursor.error(
          start,
          "unknown name '"
              + Ascii.truncate(name, 60, "...")
              + "'"
              + local
                  .map(wanted -> "; expected " + wanted.name() + "(...)")
                  .orElse(Suggestions.hint(name, definitions.keySet())));
    }
    Call call = new Call(definition, cursor, start);
    if (cursor.accept('(') && !cursor.accept(')')) {
      do {
        argument(call, depth);
      } while (cursor.accept(','));
      cursor.expect(')', "',' or ')'");
    }
    return call.toTerm();
  }

  private void argument(Call call, int depth) {
    int start = cursor.position();
    String name = cursor.atName() ? cursor.name() : "";
    if (name.isEmpty() || !cursor.accept('=')) {
      cursor.moveTo(start);
      call.addPositional(
          call.definition() instanceof Enclosing outer && cursor.atName()
              ? call(depth + 1, Optional.of(outer.inner()))
              : value(depth, 0),
          start);
    } else if (name.equals("dim")) {
      double stated = cursor.number();
      if (depth > 1 || dimension.isPresent() || stated != (int) stated) {
        throw cursor.error(start, "dim is a whole number, given once, in the outermost call");
      }
      dimension = OptionalInt.of((int) stated);
    } else {
      call.addNamed(name, value(depth, 0), start);
    }
  }

  private Argument value(int depth, int lists) {
    int start = cursor.position();
    if (cursor.accept('[')) {
      if (lists == DEEPEST_LIST) {
        throw cursor.error(start, "lists can be nested at most " + DEEPEST_LIST + " deep");
      }
      List<Argument> items = new ArrayList<>();
      do {
        items.add(value(depth, lists + 1));
      } while (cursor.accept(','));
      cursor.expect(']', "',' or ']'");
      return new Argument.Sequence(items);
    } else if (cursor.accept('?')) {
      return unknown(start);
    } else if (cursor.peek() == '"' || cursor.peek() == '\'') {
      return new Argument.Text(cursor.quoted());
    } else if (cursor.atName() && !atPi()) {
      return call(depth + 1, Optional.empty());
    } else if (cursor.accept('-')) {
      return new Argument.Scalar(-ratio());
    } else if (cursor.accept('+') || cursor.atDigit() || atPi()) {
      return new Argument.Scalar(ratio());
    }
    throw cursor.expected("a value");
  }

  private double ratio() {
    int start = cursor.position();
    double value = numberOrPi();
    if (cursor.accept('/')) {
      double quotient = value / numberOrPi();
      if (!Double.isFinite(quotient) || (quotient == 0 && value != 0)) {
        throw cursor.error(start, "this quotient is undefined or beyond the range of a double");
      }
      return quotient;
    }
    return value;
  }

  private double numberOrPi() {
    if (!atPi()) {
      return cursor.number();
    }
    cursor.name();
    return Math.PI;
  }

  private boolean atPi() {
    int start = cursor.position();
    boolean found = cursor.name().equals("pi") && !definitions.containsKey("pi");
    cursor.moveTo(start);
    return found;
  }

  private Unknown unknown(int start) {
    String kind = cursor.atName() ? cursor.name() : "";
    return switch (kind) {
      case "" -> Unknown.NUMBER;
      case "matrix" -> Unknown.MATRIX;
      case "tree" -> Unknown.TREE;
      default -> throw cursor.error(start, "expected ?, ?matrix or ?tree");
    };
  }
}
