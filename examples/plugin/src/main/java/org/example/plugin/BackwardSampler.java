package org.example.plugin;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;
import org.copula4j.spi.Sampler;

/** Conditional sampling from the last variable to the first: {@code --method backward}. */
public final class BackwardSampler implements Sampler {
  @Override
  public String name() {
    return "backward";
  }

  @Override
  public String description() {
    return "Conditional sampling, last variable first";
  }

  @Override
  public List<Real> draw(Target target, Noise noise) {
    int d = target.copula().dimension();
    List<Integer> reversed = IntStream.range(0, d).mapToObj(i -> d - 1 - i).toList();
    List<Real> uniforms = Stream.generate(noise::uniform).limit(d).toList();
    List<Real> row = target.copula().margin(reversed).conditionalQuantiles(List.of(), uniforms);
    return reversed.stream().map(row::get).toList();
  }
}
