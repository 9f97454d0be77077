package org.copula4j.plugins.klein;

import org.copula4j.plugins.testkit.FamilyContract;

class KleinContractTest extends FamilyContract {
  KleinContractTest() {
    super(
        new Klein(),
        "klein(one_minus_power(1), -1, -0.9)",
        "klein(exp_decay, 0.5, 0.9)",
        "klein(logarithm, 0, -0.6)",
        "klein(parabola, 1, 0.9)",
        "klein(capped_reciprocal(1), 1, -1)");
  }
}
