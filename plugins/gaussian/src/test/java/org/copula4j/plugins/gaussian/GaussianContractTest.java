package org.copula4j.plugins.gaussian;

import org.copula4j.plugins.testkit.FamilyContract;

class GaussianContractTest extends FamilyContract {
  GaussianContractTest() {
    super(new Gaussian(), "gaussian(0.6)", "gaussian(-0.9)");
  }
}
