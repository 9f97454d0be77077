package org.example.plugin;

import org.copula4j.plugins.testkit.FamilyContract;

class Nelsen13Test extends FamilyContract {
  Nelsen13Test() {
    super(new Nelsen13(), "nelsen13(3)", "nelsen13(0.4)", "nelsen13(2, dim=3)");
  }
}
