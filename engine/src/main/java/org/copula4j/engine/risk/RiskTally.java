package org.copula4j.engine.risk;

import com.google.common.collect.ImmutableRangeSet;
import com.google.common.collect.Range;
import java.io.Serializable;
import org.copula4j.api.CopulaException;

/**
 * What some rows contribute to a {@link RiskPass}. Immutable, and serialisable within one release.
 * Its sums are exact, so the result has the same bits however the rows are split and merged.
 */
public final class RiskTally implements Serializable {
  private static final long serialVersionUID = 1L;

  private final long pass;
  private final ImmutableRangeSet<Long> covered;
  private final LevelTally[] levels;

  RiskTally(long pass, long firstRow, long rows, LevelTally[] levels) {
    this(pass, ImmutableRangeSet.of(Range.closedOpen(firstRow, firstRow + rows)), levels);
  }

  private RiskTally(long pass, ImmutableRangeSet<Long> covered, LevelTally[] levels) {
    this.pass = pass;
    this.covered = covered;
    this.levels = levels;
  }

  /** Returns the number of rows that were scanned. */
  public long rows() {
    return covered.asRanges().stream().mapToLong(r -> r.upperEndpoint() - r.lowerEndpoint()).sum();
  }

  /**
   * Returns the tally of the rows of both. The operation is associative and commutative.
   *
   * @throws CopulaException if they belong to different passes, or share a row
   */
  public RiskTally merge(RiskTally other) {
    other.requirePass(pass);
    if (!covered.intersection(other.covered).isEmpty()) {
      throw new CopulaException(
          "both tallies hold the rows " + covered.intersection(other.covered));
    }
    LevelTally[] merged = new LevelTally[levels.length];
    for (int i = 0; i < merged.length; i++) {
      merged[i] = levels[i].emptyCopy();
      merged[i].add(levels[i]);
      merged[i].add(other.levels[i]);
    }
    return new RiskTally(pass, covered.union(other.covered), merged);
  }

  void requirePass(long expected) {
    if (pass != expected) {
      throw new CopulaException("this tally was scanned for another pass");
    }
  }

  LevelTally level(int index) {
    return levels[index];
  }
}
