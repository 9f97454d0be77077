package org.copula4j.cli.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ThinningTest {
  @Test
  void rowsComeFromAllOverTheFile() {
    int[] rows = Thinning.rows(100_000, 1000);
    assertThat(rows).hasSize(1000).isSorted().doesNotHaveDuplicates();
    assertThat(Arrays.stream(rows).average().orElseThrow()).isCloseTo(50_000, within(3000.0));
  }

  @Test
  void fewRowsAreAllKept() {
    assertThat(Thinning.rows(3, 10)).containsExactly(0, 1, 2);
  }
}
