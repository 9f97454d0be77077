package org.copula4j.benchmarks.groups;

import java.util.List;
import org.copula4j.benchmarks.protocol.Job;
import org.copula4j.benchmarks.protocol.Subject;
import org.copula4j.benchmarks.protocol.Task;
import org.copula4j.benchmarks.report.Target;

/** The Cramer-von Mises test, whose replicates are each sampled, ranked, fitted and measured. */
final class Bootstrap {
  private static final int ROWS = 1466;

  /** Few, for R's sake. Both sides also fit the data once, which is shared out among them. */
  private static final int REPLICATES = 20;

  static final Job JOB =
      Job.of(Task.GOF, Subject.main("gumbel"), 2, ROWS).withReplicates(REPLICATES);

  private Bootstrap() {}

  static void cramerVonMises(Bench bench) {
    League league = new League(bench, List.of(JOB));
    league.print(
        "Cramer-von Mises bootstrap",
        "Milliseconds per replicate of 1,466 rows, by maximum pseudo-likelihood.",
        REPLICATES * Bench.MILLISECOND);
    bench.report.add(Target.atLeast("Cramer-von Mises bootstrap: lead", 100, league.meanLead()));
  }
}
