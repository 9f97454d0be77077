package org.copula4j.plugins.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Measure;
import org.copula4j.spi.Dependence;

/** Closed forms against quadrature and numerical limits. */
final class MeasureChecks {
  private MeasureChecks() {}

  static void closedFormsMatchTheGenericRoute(Member member) {
    Dependence dependence = member.dependence();
    Copula generic = member.generic();
    for (Measure measure : Measure.values()) {
      OptionalDouble stated = dependence.closedForm(measure);
      if (stated.isPresent()) {
        boolean isLimit = measure != Measure.KENDALL_TAU && measure != Measure.SPEARMAN_RHO;
        try {
          assertEquals(
              generic.measure(measure, 0, 1),
              stated.getAsDouble(),
              isLimit ? 1e-4 : 1e-6,
              measure.name());
        } catch (CopulaException undetermined) {
          // A limit can be out of numerical reach, which is a good reason to state it.
          if (!isLimit) {
            throw undetermined;
          }
        }
      }
    }
  }

  static void closedFormsHaveNoCatchAll(Member member) {
    Dependence dependence = member.dependence();
    Set<Measure> named =
        NamedMeasures.in(List.of(dependence.getClass(), member.term().definition().getClass()));
    for (Measure measure : Measure.values()) {
      assertTrue(
          named.contains(measure) || dependence.closedForm(measure).isEmpty(),
          "closedForm answers "
              + measure
              + " by a catch-all case, which would also answer the measures of later releases; name each measure, and return empty by default");
    }
  }
}
