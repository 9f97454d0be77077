package org.copula4j.cli.commands;

import java.util.List;
import org.copula4j.cli.output.NumberText;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.joint.PearsonMatrices;

/** Adds Pearson's correlation and its attainable range to what {@code describe} reports. */
final class PearsonFindings {
  private static final double NOTABLE_ERROR = 1e-6;

  private PearsonFindings() {}

  static void add(JointDistribution joint, Findings findings, Subcommand command) {
    findings.addMatrices(
        () -> PearsonMatrices.of(joint, command.execution("Computing Pearson's correlation")),
        List.of("pearson", "pearson_min", "pearson_max"),
        matrices -> {
          if (matrices.error() > NOTABLE_ERROR) {
            String error = NumberText.significant(matrices.error(), 1);
            command.note("Pearson's correlation may be off by up to " + error + ".");
          }
          return List.of(matrices.correlations(), matrices.least(), matrices.greatest());
        });
  }
}
