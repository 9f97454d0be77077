package org.copula4j.engine.fit.unknowns;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Argument.Sequence;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/** Reads nested terms, which are those with a parameter of the kind {@code BRANCHES}. */
public final class Trees {
  private static final int MOST_IN_A_LABEL = 6;

  private Trees() {}

  static Optional<String> branchParameter(Term<?> term) {
    return term.definition().parameters().stream()
        .filter(parameter -> parameter.kind() == Parameter.Kind.BRANCHES)
        .map(Parameter::name)
        .findFirst();
  }

  static List<Argument> branches(Term<?> term) {
    return branchParameter(term).map(term.arguments()::get).orElse(null) instanceof Sequence list
        ? list.items()
        : List.of();
  }

  /** Returns the variables under a node, such as {1,3}, or {1,2,3,..,20} if they are many. */
  static String label(Term<?> node) {
    List<String> all = variables(node).sorted().mapToObj(Integer::toString).toList();
    return "{"
        + (all.size() <= MOST_IN_A_LABEL
            ? String.join(",", all)
            : String.join(",", all.subList(0, 3)) + ",..," + all.get(all.size() - 1))
        + "}";
  }

  private static IntStream variables(Argument branch) {
    if (branch instanceof Term<?> node) {
      return branches(node).stream().flatMapToInt(Trees::variables);
    }
    return branch instanceof Argument.Scalar variable
        ? IntStream.of((int) variable.value())
        : IntStream.empty();
  }

  public static Term<?> withBranches(Term<?> node, List<?> branches) {
    return node.with(branchParameter(node).orElseThrow(), branches);
  }

  /** Returns whether a node is a branch of a call anywhere in a term. */
  public static boolean isBranchOf(Term<?> node, Term<?> term) {
    return branches(term).contains(node)
        || term.operands().stream().anyMatch(operand -> isBranchOf(node, operand));
  }

  /** Returns the first call, at any depth, whose branches are {@code ?tree}. */
  public static Optional<Term<?>> unknownTree(Term<?> term) {
    if (branches(term).contains(Argument.Unknown.TREE)) {
      return Optional.of(term);
    }
    return term.operands().stream().flatMap(operand -> unknownTree(operand).stream()).findFirst();
  }

  /** Returns an argument with every call that equals one replaced by another. */
  public static Argument replace(Argument argument, Term<?> old, Term<?> replacement) {
    if (argument.equals(old)) {
      return replacement;
    } else if (argument instanceof Sequence list) {
      return new Sequence(list.items().stream().map(x -> replace(x, old, replacement)).toList());
    } else if (argument instanceof Term<?> term) {
      Map<String, Argument> arguments = new LinkedHashMap<>(term.arguments());
      arguments.replaceAll((name, inner) -> replace(inner, old, replacement));
      return Term.named(term.definition(), arguments);
    }
    return argument;
  }
}
