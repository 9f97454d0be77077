package org.copula4j.engine.model.transform.vine;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.language.Enclosing;
import org.copula4j.engine.model.language.ModelText;
import org.copula4j.engine.model.vine.Edge;
import org.copula4j.engine.model.vine.Structure;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Definition;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;
import org.copula4j.spi.Transformation;

/** Reads and writes the calls of a vine: {@code vine(tree(pair(1, 2, C), ...), ...)}. */
public final class VineText {
  static final String PARTS = "parts";
  private static final Definition PAIR = new Pair();
  static final Definition TREE = new Tree();

  /**
   * A pair as it is written; trees and variables are numbered from 0.
   *
   * @param copula a model, or {@code ?} for one to select; empty for independence
   */
  public record Entry(int tree, int first, int second, Optional<Argument> copula) {
    @Override
    public String toString() {
      return Edge.name(tree, first, second);
    }
  }

  private VineText() {}

  public static boolean isVine(Term<?> term) {
    return term.definition() instanceof VineTransformation;
  }

  /** Returns whether a vine is {@code vine(?)}, whose structure is to be selected. */
  public static boolean isUnknown(Term<?> vine) {
    return parts(vine).equals(List.of(Argument.Unknown.NUMBER));
  }

  /** Returns the named arguments. */
  public static Map<String, Argument> options(Term<?> vine) {
    return Maps.filterKeys(vine.arguments(), name -> !PARTS.equals(name));
  }

  /** Returns {@code vine(?)}. */
  public static Term<CopulaFormula> unknown() {
    return call(new VineTransformation(), List.of(Argument.Unknown.NUMBER));
  }

  public static Term<CopulaFormula> write(List<Entry> entries) {
    List<List<Argument>> trees = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.tree < 0 || entry.tree >= ModelText.MAX_DIMENSION) {
        throw new CopulaException("a vine has no tree " + (entry.tree + 1L));
      }
      while (trees.size() <= entry.tree) {
        trees.add(new ArrayList<>());
      }
      List<Argument> parts =
          new ArrayList<>(
              List.of(
                  new Argument.Scalar(entry.first + 1.0), new Argument.Scalar(entry.second + 1.0)));
      entry.copula.ifPresent(parts::add);
      trees.get(entry.tree).add(call(PAIR, parts));
    }
    return call(
        new VineTransformation(),
        trees.stream().<Argument>map(pairs -> call(TREE, pairs)).toList());
  }

  /**
   * Returns the pairs in the order written, or refuses a call that is not made of trees of pairs.
   */
  public static List<Entry> read(Term<?> vine) {
    List<Entry> entries = new ArrayList<>();
    List<Argument> trees = parts(vine);
    for (int tree = 0; tree < trees.size(); tree++) {
      for (Argument pair :
          parts(
              require(
                  trees.get(tree),
                  TREE,
                  "a vine takes trees, as in vine(tree(pair(1, 2, gumbel(2)))), or ? alone"))) {
        entries.add(
            entry(
                tree,
                require(pair, PAIR, "a tree takes pairs, as in tree(pair(1, 2, gumbel(2)))")));
      }
    }
    if (entries.isEmpty()) {
      throw new CopulaException(
          "a vine needs a pair, as in vine(tree(pair(1, 2, gumbel(2)))), or ? to select them");
    }
    return entries;
  }

  /** Returns the structure of some pairs, with any that they rest on and that were left out. */
  public static Structure structure(List<Entry> entries, int dimension) {
    Structure structure = new Structure(dimension);
    entries.stream()
        .sorted(Comparator.comparingInt(Entry::tree))
        .forEach(entry -> structure.add(entry.tree, entry.first, entry.second));
    return structure;
  }

  private static Term<?> require(Argument part, Definition definition, String usage) {
    if (part instanceof Term<?> term && term.definition().equals(definition)) {
      return term;
    }
    throw new CopulaException(usage + ", but has " + Model.abbreviate(part));
  }

  private static Entry entry(int tree, Term<?> pair) {
    List<Argument> parts = parts(pair);
    String name = Model.abbreviate(pair) + " of tree " + (tree + 1);
    if (parts.size() < 2 || parts.size() > 3 || (parts.size() == 3 && !isCopula(parts.get(2)))) {
      throw new CopulaException(
          name + " must have two variables and a model, as in pair(1, 2, gumbel(2))");
    } else if (parts.get(0).equals(parts.get(1))) {
      throw new CopulaException(name + " must join two different variables");
    }
    return new Entry(
        tree,
        variable(parts.get(0), name),
        variable(parts.get(1), name),
        parts.stream().skip(2).findFirst());
  }

  private static boolean isCopula(Argument part) {
    return part == Argument.Unknown.NUMBER
        || (part instanceof Term<?> term
            && (term.definition() instanceof CopulaFamily
                || term.definition() instanceof Transformation));
  }

  private static int variable(Argument part, String pair) {
    if (part instanceof Argument.Scalar number
        && number.value() % 1 == 0
        && number.value() >= 1
        && number.value() <= ModelText.MAX_DIMENSION) {
      return (int) number.value() - 1;
    }
    throw new CopulaException(
        pair
            + " has a variable out of range: they are whole numbers from 1 to "
            + ModelText.MAX_DIMENSION);
  }

  private static List<Argument> parts(Term<?> call) {
    return ((Argument.Sequence) Objects.requireNonNull(call.arguments().get(PARTS))).items();
  }

  private static <T> Term<T> call(Definition definition, List<Argument> parts) {
    return Term.named(definition, Map.of(PARTS, new Argument.Sequence(parts)));
  }

  /** A call that only holds its arguments for the vine around it. */
  private abstract static class Part implements Transformation {
    @Override
    public String description() {
      return "A part of a vine";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.of(PARTS, Parameter.Kind.PARTS));
    }

    @Override
    public Dependence apply(Arguments arguments) {
      throw new CopulaException(name() + " is a part of a vine, and no model by itself");
    }
  }

  private static final class Pair extends Part {
    @Override
    public String name() {
      return "pair";
    }
  }

  private static final class Tree extends Part implements Enclosing {
    @Override
    public String name() {
      return "tree";
    }

    @Override
    public Definition inner() {
      return PAIR;
    }
  }
}
