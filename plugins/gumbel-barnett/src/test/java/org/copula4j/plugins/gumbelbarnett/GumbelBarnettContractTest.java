package org.copula4j.plugins.gumbelbarnett;

import org.copula4j.plugins.testkit.FamilyContract;

class GumbelBarnettContractTest extends FamilyContract {
  GumbelBarnettContractTest() {
    super(
        new GumbelBarnett(),
        "gumbel_barnett(0.4)",
        "gumbel_barnett(1)",
        "gumbel_barnett(0.2, dim=3)");
  }
}
