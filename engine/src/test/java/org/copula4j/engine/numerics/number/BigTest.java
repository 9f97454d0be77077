package org.copula4j.engine.numerics.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.apache.commons.math3.dfp.DfpMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BigTest {
  private static final DfpField FIELD = new DfpField(100);
  private static final Big ZERO = Big.zero(200);

  @ParameterizedTest
  @ValueSource(doubles = {0x1p-20, 0.125, 0.4375, 0.75, 0.9990234375, 1.5, 3.140625, 40.25})
  void agreesWithDfpToFiftyDigits(double x) {
    Big big = ZERO.of(x);
    Dfp dfp = toDfp(big);
    assertClose(big.exp(), DfpMath.exp(dfp));
    assertClose(big.negate().expm1(), DfpMath.exp(dfp.negate()).subtract(1));
    assertClose(big.log(), DfpMath.log(dfp));
    assertClose(big.log1p(), DfpMath.log(dfp.add(1)));
    assertClose(big.sqrt(), dfp.sqrt());
    assertClose(big.sin(), DfpMath.sin(dfp));
    assertClose(big.cos(), DfpMath.cos(dfp));
    assertClose(ZERO.of(7).over(big), FIELD.newDfp(7).divide(dfp));
    if (x < 1) {
      // Dfp's own arcsine stops short of 50 digits.
      assertClose(big, DfpMath.sin(toDfp(big.asin())));
    }
  }

  @Test
  void exponentIsUnbounded() {
    Big huge = Big.zero(512).of(1e100).exp();
    assertThat(huge.times(huge.of(3)).over(huge).toDouble()).isEqualTo(3);
    assertThat(huge.log().toDouble()).isEqualTo(1e100);
  }

  @Test
  void specialValuesFollowDoubles() {
    assertThat(ZERO.log().toDouble()).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(ZERO.log().exp().toDouble()).isZero();
    assertThat(ZERO.of(-1).log().toDouble()).isNaN();
    assertThat(ZERO.of(2).over(ZERO).toDouble()).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(ZERO.of(-2.5).floor().toDouble()).isEqualTo(-3);
  }

  private static void assertClose(Big actual, Dfp expected) {
    assertThat(toDfp(actual).divide(expected).subtract(1).abs().toDouble()).isLessThan(1e-50);
  }

  private static Dfp toDfp(Big value) {
    BigInteger scaled = value.timesPowerOfTwo(BigInteger.valueOf(300)).toBigInteger();
    return FIELD.newDfp(
        new BigDecimal(scaled).divide(new BigDecimal(2).pow(300), new MathContext(90)).toString());
  }
}
