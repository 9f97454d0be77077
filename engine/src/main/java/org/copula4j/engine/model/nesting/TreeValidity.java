package org.copula4j.engine.model.nesting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.validity.GeneratorChecks;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Real;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a tree is a copula. McNeil asks for complete monotonicity throughout, but the
 * density of a finite tree has only finitely many derivatives in it: it suffices that the root is
 * d-monotone, and that the first m derivatives of phi_parent o psi_child alternate in sign if m
 * variables lie under the child. Under independence any copulas will do.
 */
final class TreeValidity {
  private static final String THEOREM = "every node meets the nesting condition (McNeil)";

  /** The findings so far, since the groups of a wide tree often repeat one search. */
  private final Map<List<Object>, Validity> findings = new HashMap<>();

  private @Nullable String firstSearch;

  private TreeValidity() {}

  static Validity of(Tree tree) {
    TreeValidity check = new TreeValidity();
    return check
        .refutation(tree, GeneratorChecks.monotone(tree.generator(), tree.size()))
        .or(() -> check.refutationBelow(tree))
        .orElseGet(
            () ->
                check.firstSearch == null
                    ? Validity.proved(THEOREM)
                    : Validity.checked(THEOREM + "; " + check.firstSearch));
  }

  private Optional<Validity> refutationBelow(Tree parent) {
    for (Tree child : parent.children()) {
      List<Object> key = List.of(parent.generator(), child.generator(), child.size());
      Validity link = findings.computeIfAbsent(key, unused -> link(parent, child));
      Optional<Validity> found = refutation(child, link).or(() -> refutationBelow(child));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static Validity link(Tree parent, Tree child) {
    Generator generator = child.generator();
    if (parent.isProduct()) {
      return GeneratorChecks.monotone(withoutSuppositions(child), child.size());
    }
    Optional<Validity> stated = generator.validityUnder(parent.generator());
    if (stated.isPresent()) {
      return stated.get();
    }
    Validity alone = GeneratorChecks.monotone(generator, child.size());
    return alone.isValid()
        ? GeneratorChecks.nesting(parent.generator(), generator, child.size() - 1)
        : alone;
  }

  /** A transformation's theorem supposes a valid operand, which no parent vouches for here. */
  private static Generator withoutSuppositions(Tree node) {
    Generator generator = node.generator();
    if (generator.isCompletelyMonotone() || node.call().operands().get(0).operands().isEmpty()) {
      return generator;
    }
    return new Generator() {
      @Override
      public Real phi(Real u) {
        return generator.phi(u);
      }

      @Override
      public Real psi(Real t) {
        return generator.psi(t);
      }
    };
  }

  /** A node's witness has the node's dimension, so only the reason is passed on. */
  private Optional<Validity> refutation(Tree node, Validity finding) {
    if (!finding.isValid()) {
      return Optional.of(Validity.refuted("at " + node + ", " + finding.reason()));
    } else if (finding.status() == Validity.Status.CHECKED && firstSearch == null) {
      firstSearch = "at " + node + ", " + finding.reason();
    }
    return Optional.empty();
  }
}
