package org.copula4j.tests.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Supplier;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.fit.Ranking;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.junit.jupiter.api.Test;

class BrokenFamilyTest {
  private record Broken(String name, Supplier<List<String>> texts) implements CopulaFamily {
    @Override
    public String description() {
      return "Fails";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.number("theta", Interval.atLeast(1)));
    }

    @Override
    public Dependence create(Arguments arguments) {
      throw new IllegalStateException("no generator yet");
    }

    @Override
    public List<String> candidates(int dimension) {
      return texts.get();
    }
  }

  @Test
  void aBrokenFamilyIsSkippedAndTheOthersAreRanked() {
    Copulas copulas =
        Copulas.loader()
            .add(new Broken("crashing", () -> List.of("crashing(?)")))
            .add(new Broken("misspelt", () -> List.of("mispelt(?)")))
            .add(new Broken("silent", () -> List.<List<String>>of().get(0)))
            .load();
    Ranking ranking = copulas.rank(FitData.draw("clayton(3)", 200, 1));
    assertThat(ranking.fits()).hasSizeGreaterThan(8);
    assertThat(ranking.skipped())
        .anyMatch(s -> s.model().equals("crashing(?)") && s.reason().contains("no generator yet"))
        .anyMatch(s -> s.model().equals("mispelt(?)") && s.reason().contains("unknown name"))
        .anyMatch(s -> s.model().equals("silent") && s.reason().contains("failed"));
  }
}
