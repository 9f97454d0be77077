package org.copula4j.spark;

import org.apache.spark.sql.SparkSession;
import org.copula4j.engine.Copulas;

/** One session for all tests in this JVM, which stops with it. A task may fail once. */
final class LocalSpark {
  static final SparkSession SESSION = builder().master("local[2,2]").getOrCreate();
  static final SparkCopulas SPARK = SparkCopulas.on(SESSION);
  static final Copulas COPULAS = SPARK.copulas();

  private LocalSpark() {}

  private static SparkSession.Builder builder() {
    return SparkSession.builder()
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.ui.enabled", false)
        .config("spark.sql.shuffle.partitions", 3);
  }
}
