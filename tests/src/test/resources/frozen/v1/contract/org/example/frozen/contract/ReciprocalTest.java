package org.example.frozen.contract;

import org.copula4j.plugins.testkit.FamilyContract;
import org.example.frozen.plugin.Services;

class ReciprocalTest extends FamilyContract {
  ReciprocalTest() {
    super(new Services.Reciprocal(), "frozen_family(2)");
  }
}
