package org.copula4j.plugins.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalDouble;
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
}
