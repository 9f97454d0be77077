package org.copula4j.engine.nesting;

import java.util.List;
import java.util.Optional;
import org.copula4j.api.Validity;

/**
 * Decides whether a tree is a copula. McNeil asks for complete monotonicity throughout, but the
 * density of a finite tree has only finitely many derivatives in it: it suffices that the root is
 * d-monotone, and that phi_parent o psi_child has m alternating derivatives if m variables lie
 * under the child. Under independence any copulas will do.
 */
final class TreeValidity {
  private TreeValidity() {}

  static Optional<Validity> of(Tree tree) {
    for (Tree node : tree.nodes()) {
      Optional<Validity> own = node.generator().validity(node.size());
      if (own.isEmpty()) {
        return own;
      } else if (!own.get().isValid()) {
        return Optional.of(Validity.refuted("at " + node + ", " + own.get().reason()));
      }
      for (Tree child : node.isProduct() ? List.<Tree>of() : node.children()) {
        Optional<Validity> link = child.generator().validityUnder(node.generator());
        if (link.isEmpty()) {
          return link;
        } else if (!link.get().isValid()) {
          return Optional.of(Validity.refuted("at " + child + ", " + link.get().reason()));
        }
      }
    }
    return Optional.of(Validity.proved("every node meets the nesting condition (McNeil)"));
  }
}
