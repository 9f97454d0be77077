package org.copula4j.interchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.vine.Vine;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Term;
import org.jspecify.annotations.Nullable;

/** Takes a copula apart into the edges of a vine. */
final class Links {
  private Links() {}

  /** Returns the edges, or refuses a model that vinecopulib cannot hold. */
  static List<Link> of(Copulas copulas, Copula copula) {
    Term<Dependence> term = copulas.termOf(copula);
    int dimension = copula.dimension();
    Optional<Vine> vine = Vine.of(copula);
    if (vine.isPresent()) {
      int depth = vine.get().depth();
      return vine.get().pairs().stream()
          .filter(pair -> pair.tree() < depth)
          .map(pair -> link(copulas, pair))
          .toList();
    }
    String name = Family.isBuiltIn(term.definition()) ? term.definition().name() : "";
    return switch (name) {
      case "survival" -> flipped(operand(copulas, term, dimension), j -> true);
      case "flip" -> flipped(operand(copulas, term, dimension), variables(term)::contains);
      case "margin" -> reordered(copulas, term);
      default -> family(copula, term);
    };
  }

  private static List<Link> operand(Copulas copulas, Term<?> term, int dimension) {
    Term<?> operand = term.operands().get(0);
    return of(
        copulas, copulas.build(Term.named(operand.definition(), operand.arguments()), dimension));
  }

  private static List<Integer> variables(Term<?> term) {
    return numbers(term.arguments().get("variables")).map(j -> j.intValue() - 1).toList();
  }

  private static Stream<Double> numbers(@Nullable Argument argument) {
    return argument instanceof Argument.Sequence sequence
        ? sequence.items().stream().flatMap(Links::numbers)
        : Stream.of(((Argument.Scalar) Objects.requireNonNull(argument)).value());
  }

  private static Link link(Copulas copulas, Vine.Pair pair) {
    BitSet given = new BitSet();
    pair.given().forEach(given::set);
    try {
      PairCopula copula =
          pair.copula().map(own -> pair(of(copulas, own))).orElse(PairCopula.INDEPENDENT);
      return new Link(pair.first(), pair.second(), given, copula);
    } catch (CopulaException e) {
      throw new CopulaException(
          "pair("
              + (pair.first() + 1)
              + ", "
              + (pair.second() + 1)
              + ") of tree "
              + (pair.tree() + 1)
              + ": "
              + e.getMessage(),
          e);
    }
  }

  /** Returns the copula of a model of two variables. */
  static PairCopula pair(List<Link> links) {
    return links.isEmpty() ? PairCopula.INDEPENDENT : links.get(0).ledBy(0).copula();
  }

  /** A reflected variable reflects its conditional cdfs, and conditions as before. */
  private static List<Link> flipped(List<Link> links, IntPredicate flips) {
    return links.stream()
        .map(
            link ->
                new Link(
                    link.first(),
                    link.second(),
                    link.given(),
                    link.copula().flipped(flips.test(link.first()), flips.test(link.second()))))
        .toList();
  }

  private static List<Link> reordered(Copulas copulas, Term<?> term) {
    List<Integer> kept = variables(term);
    int whole =
        copulas.dimensionOf(term.operands().get(0).toString()).orElse(Collections.max(kept) + 1);
    if (whole != kept.size()) {
      throw new CopulaException(
          "vinecopulib has no margin that leaves variables out; convert the whole model, or fit one to those columns");
    }
    List<Link> links = new ArrayList<>();
    for (Link link : operand(copulas, term, whole)) {
      BitSet given = new BitSet();
      link.given().stream().map(kept::indexOf).forEach(given::set);
      links.add(
          new Link(kept.indexOf(link.first()), kept.indexOf(link.second()), given, link.copula()));
    }
    return links;
  }

  private static List<Link> family(Copula copula, Term<?> term) {
    Family family = Family.of(term.definition());
    if (family == Family.INDEPENDENCE) {
      return List.of();
    }
    List<Double> numbers = term.arguments().values().stream().flatMap(Links::numbers).toList();
    if (family == Family.GAUSSIAN || family == Family.T) {
      return elliptical(family, numbers, copula.dimension());
    } else if (copula.dimension() > 2) {
      throw new CopulaException(
          "vinecopulib has "
              + family.ourName()
              + " for two variables only, and this one has "
              + copula.dimension()
              + "; fit vine(?) in its place");
    }
    PairCopula pair = atLimit(family, numbers).orElse(PairCopula.of(family, numbers));
    pair.family().requireWithinCaps(pair.parameters());
    return List.of(
        new Link(
            0, 1, new BitSet(), family == Family.KERNEL ? scaled(copula, pair.knots()) : pair));
  }

  /** Returns the simpler family that a parameter of 0 gives, as vinecopulib would divide by it. */
  private static Optional<PairCopula> atLimit(Family family, List<Double> numbers) {
    int zero = numbers.indexOf(0.0);
    return zero < 0
        ? Optional.empty()
        : switch (family) {
          case CLAYTON, FRANK, TAWN -> Optional.of(PairCopula.INDEPENDENT);
          case BB1 -> Optional.of(PairCopula.of(Family.GUMBEL, numbers.subList(1, 2)));
          case BB7 -> Optional.of(PairCopula.of(Family.JOE, numbers.subList(0, 1)));
          default -> Optional.empty();
        };
  }

  /** We scale a table to uniform margins, while vinecopulib takes it as it is. */
  private static PairCopula scaled(Copula kernel, int knots) {
    if (knots < 3) {
      throw new CopulaException(
          "vinecopulib takes a kernel of at least 3 rows, but this one has " + knots);
    }
    Margin normal = Margins.normal(0, 1);
    double[] at =
        IntStream.range(0, knots)
            .mapToDouble(k -> normal.cdf(6.5 * k / (knots - 1) - 3.25))
            .toArray();
    at[0] = 0;
    at[knots - 1] = 1;
    Sample grid =
        Sample.ofColumns(
            IntStream.range(0, knots * knots).mapToDouble(k -> at[k / knots]).toArray(),
            IntStream.range(0, knots * knots).mapToDouble(k -> at[k % knots]).toArray());
    return PairCopula.of(
        Family.KERNEL,
        Arrays.stream(kernel.logDensities(grid, Execution.sequential()))
            .mapToObj(StrictMath::exp)
            .toList());
  }

  /**
   * A Gaussian or t copula is a C-vine of its partial correlations, with one more df in each tree.
   */
  private static List<Link> elliptical(Family family, List<Double> numbers, int dimension) {
    boolean common = numbers.size() == family.caps.size();
    double[][] partial = new double[dimension][dimension];
    for (int k = 0; k < dimension * dimension; k++) {
      partial[k / dimension][k % dimension] = numbers.get(common ? 0 : k);
    }
    List<Link> links = new ArrayList<>();
    for (int root = 0; root < dimension; root++) {
      BitSet given = new BitSet();
      given.set(0, root);
      double[] row = partial[root];
      for (int i = root + 1; i < dimension; i++) {
        List<Double> own =
            family == Family.T
                ? List.of(row[i], numbers.get(numbers.size() - 1) + root)
                : List.of(row[i]);
        try {
          family.requireWithinCaps(own);
        } catch (CopulaException e) {
          throw root == 0
              ? e
              : new CopulaException(
                  "as a vine, this t has one more df in each tree, and in tree "
                      + (root + 1)
                      + " "
                      + e.getMessage(),
                  e);
        }
        links.add(new Link(root, i, given, PairCopula.of(family, own)));
        for (int j = i + 1; j < dimension; j++) {
          partial[i][j] =
              (partial[i][j] - row[i] * row[j])
                  / Math.sqrt((1 - row[i] * row[i]) * (1 - row[j] * row[j]));
        }
      }
    }
    return links;
  }
}
