package org.copula4j.engine.risk;

import com.google.common.base.Preconditions;
import com.google.common.collect.ImmutableList;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.Cube;

/**
 * One step of a risk computation that may be spread over machines. Immutable, small, and
 * serialisable within one release; it does not hold the model.
 *
 * <p>Pilots over growing numbers of rows bracket the quantile, and the last pass keeps only the
 * scenarios inside the bracket. Each pass is a scan of the rows 0 to {@link #rows} - 1:
 *
 * <pre>{@code
 * RiskPass pass = portfolio.firstPass(n, seed, 0.99);
 * while (!pass.isFinished()) {
 *   long half = pass.rows() / 2;
 *   RiskTally a = portfolio.scan(pass, 0, half, execution);
 *   RiskTally b = portfolio.scan(pass, half, pass.rows() - half, execution);
 *   pass = pass.next(a.merge(b));
 * }
 * List<Risk> risks = pass.results();
 * }</pre>
 */
public final class RiskPass implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int GROWTH = 16;
  private static final int LARGEST_FIRST_PASS = 1 << 16;

  /** The most numbers to keep; rather than keep more, one further pass finds the shares. */
  private static final double MOST_KEPT = 3e6;

  private final Job job;
  private final long rows;
  private final ImmutableList<QuantileSearch> searches;
  private final ImmutableList<Risk> results;

  /**
   * What all passes share.
   *
   * @param portfolio a fingerprint of the model and the weights
   * @param tailIndex the order from which the moments of the sum's upper tail are infinite
   * @param heaviest names the variable that has this index
   */
  record Job(
      long portfolio, int dimension, long scenarios, long seed, double tailIndex, String heaviest)
      implements Serializable {}

  private RiskPass(Job job, long rows, List<QuantileSearch> searches, List<Risk> results) {
    this.job = job;
    this.rows = rows;
    this.searches = ImmutableList.copyOf(searches);
    this.results = ImmutableList.copyOf(results);
  }

  static RiskPass first(Job job, double[] levels) {
    if (levels.length == 0) {
      throw new CopulaException("give at least one level, such as 0.99");
    }
    List<QuantileSearch> searches = new ArrayList<>();
    for (double level : levels) {
      Cube.requireLevel(level);
      QuantileSearch search = QuantileSearch.open(level);
      if (search.tailSize(job.scenarios()) < 1) {
        throw new CopulaException(
            job.scenarios()
                + " scenarios leave none beyond the level "
                + level
                + "; take "
                + Math.round(1000 / (1 - level))
                + " or so");
      }
      searches.add(search);
    }
    long rows = job.scenarios();
    while (rows > LARGEST_FIRST_PASS) {
      rows /= GROWTH;
    }
    return new RiskPass(job, rows, searches, List.of());
  }

  /** Returns whether the {@link #results} are known. */
  public boolean isFinished() {
    return !results.isEmpty();
  }

  /** Returns how many rows, from row 0 on, this pass must scan; none once it is finished. */
  public long rows() {
    return rows;
  }

  /**
   * Returns the risk at each level, in the order given.
   *
   * @throws IllegalStateException unless the computation is finished
   */
  public List<Risk> results() {
    Preconditions.checkState(isFinished(), "there are passes left to scan");
    return results;
  }

  /**
   * Returns the following pass.
   *
   * @param tally the merged tally of all this pass's rows
   * @throws CopulaException if it is another pass's, or rows are missing
   */
  public RiskPass next(RiskTally tally) {
    Preconditions.checkState(!isFinished(), "the computation is finished");
    tally.requirePass(fingerprint());
    if (tally.rows() != rows) {
      throw new CopulaException(
          "the tally holds " + tally.rows() + " rows, but the pass has " + rows);
    }
    List<QuantileSearch> refined = new ArrayList<>();
    for (int i = 0; i < searches.size(); i++) {
      QuantileSearch search = searches.get(i);
      if (rows < job.scenarios()) {
        refined.add(search.narrowed(tally.level(i), rows));
      } else {
        refined.add(search.isClosed() ? search : search.closed(tally.level(i), rows));
      }
    }
    if (!tracksParts() || !refined.stream().allMatch(QuantileSearch::isClosed)) {
      long more = job.scenarios();
      while (more / GROWTH > rows) {
        more /= GROWTH;
      }
      return new RiskPass(job, more, refined, List.of());
    }
    List<Risk> risks = new ArrayList<>();
    for (int i = 0; i < refined.size(); i++) {
      risks.add(new Risk(job, refined.get(i), tally.level(i)));
    }
    return new RiskPass(job, 0, refined, risks);
  }

  Job job() {
    return job;
  }

  LevelTally[] emptyTallies() {
    int width = tracksParts() ? job.dimension() : 0;
    return searches.stream()
        .map(search -> new LevelTally(search.low(), search.high(), width))
        .toArray(LevelTally[]::new);
  }

  long fingerprint() {
    Hasher hasher = Hashing.murmur3_128().newHasher();
    hasher.putLong(job.portfolio()).putLong(job.seed()).putLong(job.scenarios()).putLong(rows);
    for (QuantileSearch search : searches) {
      hasher.putDouble(search.low()).putDouble(search.high()).putDouble(search.share());
    }
    return hasher.hash().asLong();
  }

  private boolean tracksParts() {
    double inside = rows * searches.stream().mapToDouble(QuantileSearch::share).sum();
    return rows == job.scenarios() && inside * (job.dimension() + 1) <= MOST_KEPT;
  }
}
