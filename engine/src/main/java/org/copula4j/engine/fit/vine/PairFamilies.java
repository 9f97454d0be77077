package org.copula4j.engine.fit.vine;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.assembly.Assembler;
import org.copula4j.engine.model.transform.vine.VineTransformation;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Definition;
import org.copula4j.spi.Term;

/** The families from which edges are selected. Each engine keeps them, and so their lattices. */
final class PairFamilies {
  private static final int REMEMBERED = 64;

  /** The values hold their engine, so they are soft, and go with it when memory is wanted. */
  private static final Cache<List<Object>, Optional<PairFamily>> KNOWN =
      CacheBuilder.newBuilder().maximumSize(REMEMBERED).softValues().build();

  private PairFamilies() {}

  /**
   * Returns those listed by name or as model text, or else all that the installed families offer
   * for a pair.
   */
  static List<PairFamily> of(Assembler assembler, Optional<String> listed) {
    List<PairFamily> families = new ArrayList<>();
    if (listed.isPresent()) {
      items(listed.get()).stream()
          .map(item -> asText(assembler, item))
          .distinct()
          .forEach(text -> family(assembler, text).ifPresent(families::add));
      return families;
    }
    for (Definition definition : assembler.registry().definitions().values()) {
      for (String text :
          definition instanceof CopulaFamily family ? offers(family) : List.<String>of()) {
        try {
          family(assembler, text).ifPresent(families::add);
        } catch (CopulaException noLikelihood) {
          // A ranking of a pair lists such a candidate with its reason.
        }
      }
    }
    return families;
  }

  private static List<String> offers(CopulaFamily family) {
    try {
      return family.candidates(2);
    } catch (RuntimeException | LinkageError reportedByTheRanking) {
      return List.of();
    }
  }

  /** Empty for independence, which every edge may take anyway. */
  private static Optional<PairFamily> family(Assembler assembler, String text) {
    return KNOWN
        .asMap()
        .computeIfAbsent(
            List.of(assembler, text),
            key -> {
              Term<?> term = assembler.parse(text).term();
              try {
                return term.arguments().isEmpty()
                        && VineTransformation.isIndependence(assembler.assemble(term, 2))
                    ? Optional.empty()
                    : Optional.of(PairFamily.inAllTurns(assembler, term));
              } catch (CopulaException e) {
                throw new CopulaException(
                    Model.abbreviate(term) + " cannot be selected for a pair: " + e.getMessage(),
                    e);
              }
            });
  }

  /** A bare name stands for its family with every parameter unknown. */
  private static String asText(Assembler assembler, String item) {
    Definition named = assembler.registry().definitions().get(item);
    return named == null
        ? item
        : item + "(" + String.join(", ", Collections.nCopies(named.parameters().size(), "?")) + ")";
  }

  /** Splits at the commas outside all brackets. */
  private static List<String> items(String listed) {
    List<String> items = new ArrayList<>();
    int start = 0;
    for (int i = 0, depth = 0; i <= listed.length(); i++) {
      char c = i < listed.length() ? listed.charAt(i) : ',';
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (c == ',' && (depth == 0 || i == listed.length())) {
        items.add(listed.substring(start, i).strip());
        start = i + 1;
      }
    }
    return items;
  }
}
