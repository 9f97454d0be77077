package org.copula4j.cli.commands;

import java.util.List;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.gof.GoodnessOfFit;
import org.copula4j.engine.gof.Study;
import org.copula4j.engine.gof.StudyResult;
import org.copula4j.engine.gof.TestResult;
import org.copula4j.engine.risk.Portfolio;
import org.copula4j.engine.risk.Risk;

/** Who does a command's long work: this process, unless {@code copula-spark} puts in its own. */
public interface Workers {
  Workers LOCAL = new Workers() {};

  default TestResult test(
      Subcommand command, GoodnessOfFit test, PseudoObservations data, long seed) {
    return test.test(data, seed);
  }

  default StudyResult run(Subcommand command, Study study, int replicates) {
    return study.run(replicates);
  }

  default List<Risk> risks(
      Subcommand command, Portfolio portfolio, long scenarios, long seed, double... levels) {
    return portfolio.risks(scenarios, seed, command.execution("Simulating"), levels);
  }
}
