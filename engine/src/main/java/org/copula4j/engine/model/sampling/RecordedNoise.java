package org.copula4j.engine.model.sampling;

import com.google.common.base.Preconditions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Recorder;
import org.copula4j.engine.numerics.quadrature.SobolPoints;
import org.copula4j.kernels.Kernels;
import org.copula4j.kernels.RandomStream;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

/** Makes each random variable an input of the formula, and later fills those inputs. */
final class RecordedNoise implements Noise {
  private static final double UNIFORM = 0;

  private final Recorder recorder = new Recorder();

  /** For each input, the shape of its gamma law, or {@link #UNIFORM}. */
  private final List<Double> laws = new ArrayList<>();

  /** Whether Sobol's points drive the inputs, so that each must be drawn by inversion. */
  private final boolean quasi;

  RecordedNoise(boolean quasi) {
    this.quasi = quasi;
  }

  @Override
  public Real constant(double value) {
    return recorder.constant(value);
  }

  @Override
  public Real uniform() {
    laws.add(UNIFORM);
    return recorder.input();
  }

  @Override
  public Real gamma(double shape) {
    Preconditions.checkArgument(
        shape > 0 && Double.isFinite(shape), "no gamma law has shape %s", shape);
    if (shape == 1) {
      return exponential();
    } else if (shape < 1) {
      // Left to the formula, where a value below the range of a double is rescued.
      return gamma(shape + 1).times(uniform().root(shape));
    } else if (quasi) {
      return GammaOdds.quantile(shape, uniform());
    }
    laws.add(shape);
    return recorder.input();
  }

  RowFormula compile(List<Real> row) {
    Program program = recorder.compile(row);
    double[] shapes = laws.stream().mapToDouble(Double::doubleValue).toArray();
    int[] used = IntStream.range(0, shapes.length).filter(program::usesInput).toArray();
    int sobolCount = quasi ? Math.min(used.length, SobolPoints.MOST_COORDINATES) : 0;
    SobolPoints sobol = quasi ? new SobolPoints(sobolCount) : null;
    return new RowFormula() {
      @Override
      public Program program() {
        return program;
      }

      @Override
      public Map<String, Integer> draws() {
        Map<String, Integer> counts = new TreeMap<>();
        for (int j : used) {
          counts.merge(shapes[j] == UNIFORM ? "uniform" : "gamma", 1, Integer::sum);
        }
        return counts;
      }

      @Override
      public void fillInputs(Block block, long seed, long blockIndex, RandomStream stream) {
        Kernels kernels = Kernels.current();
        stream.restart(seed, blockIndex);
        for (int i = 0; i < used.length; i++) {
          int j = used[i];
          if (sobol != null && i < sobolCount) {
            sobol.fill(i, seed, blockIndex, block.input(j));
          } else if (shapes[j] == UNIFORM) {
            kernels.uniform(stream, block.input(j), Block.ROWS);
          } else {
            kernels.gamma(stream, shapes[j], block.input(j), Block.ROWS);
          }
        }
      }
    };
  }
}
