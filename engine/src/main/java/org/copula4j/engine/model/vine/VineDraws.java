package org.copula4j.engine.model.vine;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.kernels.Kernels;
import org.copula4j.kernels.RandomStream;

/**
 * Draws a vine's rows, as {@link LevelCode}s, given the levels of any of its variables. Those that
 * the structure puts between the given ones come from {@link HiddenChains}; all others are exact.
 */
public final class VineDraws {
  /** Blocks that are walked together, which spreads the cost of setting up each edge. */
  private static final int BLOCKS_PER_WALK = 4;

  private final Route route;
  private final Map<Integer, Double> given;
  private final boolean quasi;
  private final Optional<HiddenChains> hidden;

  public VineDraws(PairedVine vine, Map<Integer, Double> given, boolean quasi) {
    Route hull = Route.through(vine, List.copyOf(new TreeSet<>(given.keySet())));
    Set<Integer> order = new LinkedHashSet<>(hull.variables());
    order.addAll(Variables.first(vine.dimension()));
    this.route = Route.through(vine, List.copyOf(order));
    this.given = given;
    this.quasi = quasi;
    this.hidden = HiddenChains.of(hull, given);
  }

  public boolean isExact() {
    return hidden.isEmpty();
  }

  /** Writes rows to the start of one column for each variable. */
  public void fill(long seed, long firstRow, int rows, double[][] columns) {
    for (int done = 0; done < rows; ) {
      int skipped = (int) ((firstRow + done) % Block.ROWS);
      int count = Math.min(BLOCKS_PER_WALK * Block.ROWS - skipped, rows - done);
      long firstBlock = (firstRow + done) / Block.ROWS;
      List<RandomStream> streams =
          LongStream.rangeClosed(0, (skipped + count - 1) / Block.ROWS)
              .mapToObj(block -> RandomStream.of(seed, firstBlock + block))
              .toList();
      Map<Integer, double[]> between = hidden.map(chains -> chains.draw(streams)).orElse(Map.of());
      Walk walk = new Walk(route, count);
      int coordinate = 0;
      for (int variable : route.variables()) {
        double[] levels;
        if (given.containsKey(variable)) {
          levels = Columns.filled(count, given.get(variable));
          walk.transform(levels);
        } else {
          double[] cdf =
              between.containsKey(variable)
                  ? between.get(variable)
                  : LevelCode.of(uniforms(streams, coordinate++, seed, firstBlock));
          levels =
              walk.draw(
                  cdf.length == count ? cdf : Arrays.copyOfRange(cdf, skipped, skipped + count));
        }
        System.arraycopy(levels, 0, columns[variable], done, count);
      }
      done += count;
    }
  }

  private double[] uniforms(
      List<RandomStream> streams, int coordinate, long seed, long firstBlock) {
    double[] all = new double[streams.size() * Block.ROWS];
    double[] part = new double[Block.ROWS];
    for (int block = 0; block < streams.size(); block++) {
      if (quasi) {
        route.vine.sobol().fill(coordinate, seed, firstBlock + block, part);
      } else {
        Kernels.current().uniform(streams.get(block), part, Block.ROWS);
      }
      System.arraycopy(part, 0, all, block * Block.ROWS, Block.ROWS);
    }
    return all;
  }
}
