package org.copula4j.spark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.copula4j.api.Copula;
import org.copula4j.api.Sample;
import org.copula4j.cli.commands.Console;
import org.copula4j.engine.gof.Study;
import org.copula4j.engine.gof.TestKind;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.risk.Portfolio;
import org.copula4j.engine.risk.Risk;
import org.copula4j.spark.cli.SparkMain;

/**
 * The application that {@link ClusterIT} submits. The family nelsen13 comes by {@code --jars}, and
 * the transformation khoudraji lies in the directory {@code plugins} of the driver.
 */
public final class ClusterDriver {
  private static final String FROM_DIRECTORY = "khoudraji(gumbel(3), 0.5)";

  private ClusterDriver() {}

  public static void main(String[] args) {
    SparkSession session = SparkSession.builder().getOrCreate();
    try {
      run(session);
    } finally {
      session.stop();
    }
  }

  private static void run(SparkSession session) {
    SparkCopulas spark = SparkCopulas.on(session).withPartitions(4);
    long driver = ProcessHandle.current().pid();
    List<Long> executors =
        JavaSparkContext.fromSparkContext(session.sparkContext())
            .parallelize(List.of(1, 2), 2)
            .map(task -> ProcessHandle.current().pid())
            .collect();
    System.out.println("own processes: " + !executors.contains(driver));

    Copula model = spark.copulas().parse("nelsen13(3)");
    Sample rows = Rows.byIndex(spark.scenarios(model, 1).toDataFrame(1500));
    System.out.println("same rows: " + rows.equals(model.sample(1500, 1)));

    Study study =
        spark
            .copulas()
            .goodnessOfFit(TestKind.CHI2, "nelsen13(3)")
            .onGrid(3, 3)
            .study(model, 100, 2);
    System.out.println(
        "same study: "
            + Arrays.equals(spark.run(study, 4).statistics(), study.run(4).statistics()));

    // The executors have working directories of their own, so a relative path leads nowhere.
    for (String directory : List.of("plugins", Path.of("plugins").toAbsolutePath().toString())) {
      String[] risk = {
        "risk",
        FROM_DIRECTORY,
        "--margin",
        "normal(0, 1)",
        "-n",
        "3000",
        "--seed",
        "5",
        "--json",
        "--plugins",
        directory
      };
      System.out.println("status: " + SparkMain.run(Console.system(), risk));
    }
    Copula skewed = SparkCopulas.on(session, "plugins").copulas().parse(FROM_DIRECTORY);
    Risk local =
        Portfolio.of(JointDistribution.of(skewed, Margins.normal(0, 1))).risk(3000, 5, 0.99);
    System.out.println("local shortfall: " + local.expectedShortfall());
  }
}
