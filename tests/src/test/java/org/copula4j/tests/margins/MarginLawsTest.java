package org.copula4j.tests.margins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.Margins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarginLawsTest {
  private static final Copulas COPULAS = Copulas.load();

  /** The expected logarithms of the cdf, the survival function and the density are mpmath's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "normal(1, 2) | -70 | -634.61426315508839 | -2.4576915406619369e-276 | -631.73708571376462",
        "normal(1, 2) | 1.5 | -0.51298407540943043 | -0.91306176481113506 | -1.6433357137646181",
        "normal(1, 2) | 60 | -1.4394745522291792e-191 | -439.42947460915023 | -436.73708571376462",
        "lognormal(0.5, 2) | 1e-09 | -59.59295741113282 | -1.315550233608308e-26 | -37.192196475030288",
        "lognormal(0.5, 2) | 3000000000000.0 | -1.5390762700996735e-45 | -103.18514677288387 | -129.95574438810121",
        "student(3.5, 1, 2) | -1e+30 | -238.76893951305528 | -2.0135717966819356e-104 | -306.59372933438128",
        "student(3.5, 1, 2) | 1.4 | -0.55560654666702651 | -0.85266864262272314 | -1.7081892287826562",
        "student(3.5, 1, 2) | 900 | -9.2426695726518127e-10 | -20.802020171687681 | -26.350554410422724",
        "gamma(0.05, 2) | 1e-40 | -4.6129744725138287 | -0.0099718145712286274 | 84.494696973694008",
        "gamma(0.05, 2) | 3 | -0.0053498789962213378 | -5.2333550828068993 | -5.5472182343144322",
        "gamma(2.5, 2) | 4 | -0.79721065186088566 | -0.59889947160924557 | -1.9381092801929465",
        "gamma(2.5, 2) | 1200 | -2.9375604806858985e-257 | -590.68678943104175 | -591.38243556820864",
        "gamma(400, 2) | 600 | -17.629204302744157 | -2.2066520386350113e-8 | -19.39317322886913",
        "gamma(400, 2) | 830 | -0.25410910800836954 | -1.4943570687491087 | -4.9192510446447315",
        "gamma(4e+06, 2) | 8010000.0 | -0.0062444624848999972 | -5.0791808169036156 | -12.336635685841183",
        "gamma(4e+06, 2) | 7950000.0 | -81.902983251618173 | -2.6914500385491626e-36 | -87.658772962711027",
        "pareto(3, 2) | 2.5 | -0.71743987312898988 | -0.66943065394262927 | -0.48710909714867464",
        "pareto(3, 2) | 1e+50 | -7.9999999999999982e-150 | -343.30832240742702 | -457.33896476846119",
        "weibull(0.7, 2) | 1e-20 | -32.721394328308602 | -6.155722066724594e-15 | 12.973632587633576",
        "weibull(0.7, 2) | 5000 | -1.4633447260900124e-104 | -239.08812494750916 | -242.48516087526473",
        "exponential(4) | 100 | -1.9151695967140057e-174 | -400.0 | -398.61370563888011",
        "uniform(-1, 3) | 2 | -0.28768207245178093 | -1.3862943611198906 | -1.3862943611198906",
        "poisson(3) | 0 | -3.0 | -0.051069180942701587 | -3.0",
        "poisson(3) | 4 | -0.20424421847868438 | -1.6888234106208755 | -1.7836046756755069",
        "poisson(3) | 150 | -6.5344919635067379e-195 | -447.12699853064059 | -443.22826254920723",
        "poisson(900) | 700 | -26.787064191776508 | -2.3255508231281023e-12 | -28.27449795170307",
        "gev(100, 20, 0.2) | 40 | -97.656250000000016 | -3.8764081825683994e-43 | -95.154237882309076",
        "gev(100, 20, 0.2) | 1000000000000.0 | -1.0000000000000061e-50 | -115.12925464970228 | -141.15083785319673",
        "gev(100, 20, -0.25) | 179 | -2.44140625e-8 | -17.528106550902558 | -16.141812201989698",
        "gev(0, 1, 0) | 500 | -7.1245764067412855e-218 | -500.0 | -500.0",
        "gev(0, 1, 1e-09) | 3 | -0.049787068591905751 | -3.0247902505876521 | -3.0497870670919058",
        "gpd(1, 2, 0.5) | 1e+40 | -1.5999999999999999e-79 | -181.43421871728387 | -272.84447525648576",
        "gpd(1, 2, -0.25) | 8.5 | -1.5258905479006078e-5 | -11.090354888959125 | -9.010913347279289",
        "gpd(1, 2, 0.5) | 1.5 | -1.5612358106162227 | -0.23556607131276691 | -1.0464962875290957",
        "lomax(3, 2) | 1e-30 | -68.672087681713206 | -1.5000000000000001e-30 | 0.40546510810816438",
        "lomax(3, 2) | 1e+30 | -7.9999999999999995e-90 | -205.15321682778428 | -273.13215732893754",
        "pearson3(10, 2, 0.8) | 200 | -2.5986668303807202e-96 | -220.09317037145193 | -219.89170910881674",
        "pearson3(10, 2, -0.8) | -200 | -244.58259751535199 | -6.0135029661137039e-107 | -244.37910714360618",
        "pearson3(10, 2, -0.8) | 14.5 | -2.6841034601473912e-5 | -10.525592120091219 | -8.0889794892161326",
        "pearson3(10, 2, 0.05) | 2 | -10.93181403354591 | -1.7880405788747385e-5 | -10.083602333961529",
        "log_pearson3(3, 0.25, 0.5) | 1000000000.0 | -1.1029582783152902e-30 | -68.979556875908849 | -87.906497874369059",
        "log_pearson3(3, 0.25, -0.5) | 0.01 | -55.266369381821546 | -9.9568219865979729e-25 | -48.890322048843431",
        "beta(0.3, 2) | 1e-100 | -68.815188525353877 | -1.3000000000000033e-30 | 160.23934796972476",
        "beta(2, 5) | 0.9990234375 | -5.3247337095108236e-15 | -32.866413692169222 | -24.325666880383484",
        "beta(300, 700) | 0.1 | -157.20983111467454 | -5.3044192926328319e-69 | -149.501339454948",
        "beta(0.5, 0.5) | 0.25 | -1.0986122886681097 | -0.40546510810816438 | -0.3077416690635644",
        "binomial(10, 0.25) | 0 | -2.8768207245178093 | -0.057961281038081171 | -2.8768207245178093",
        "binomial(10, 0.25) | 9 | -9.5367477115389001e-7 | -13.862943611198906 | -10.461746229536751",
        "binomial(2000, 0.25) | 800 | -1.7922434470488826e-49 | -112.24320139923475 | -112.23660534913014",
        "binomial(1000000000, 2e-09) | 30 | -3.7695513213843682e-26 | -58.540256436363258 | -55.863821309031808",
        "negative_binomial(2.5, 0.25) | 0 | -3.4657359027997265 | -0.031748698314580301 | -3.4657359027997265",
        "negative_binomial(2.5, 0.25) | 600 | -1.1428797582752895e-72 | -165.65257551465168 | -166.76114622832372",
        "negative_binomial(0.01, 0.001) | 5 | -0.046366463927091014 | -3.0942724977865871 | -6.2679256102244617",
        "negative_binomial(400, 0.5) | 200 | -36.662137348671754 | -1.1962888493854325e-16 | -37.751123240345617",
        "zero_inflated(exponential(1), 0.75) | 100 | -9.3001899400520899e-45 | -101.38629436111989 | -101.38629436111989",
        "zero_inflated(normal(0, 1), 0.5) | -20 | -204.61030255165721 | -1.3768120593031168e-89 | -201.61208571376462",
        "rounded(normal(0, 1)) | 15 | -1.7344607917938701e-54 | -123.78889843941038 | -108.72278844065354",
        "gpd_tails([0, 1], [0.25, 0.75], [2, 0.5], [1, 0]) | -1e+20 | -90.717109358641937 | -4.0e-40 | -136.07566403796291",
      })
  void bothTailsKeepTheirDigits(String text, double x, double below, double above, double density) {
    Margin margin = Margins.parse(text);
    assertThat(margin.logCdf(x)).isCloseTo(below, withinPercentage(1e-8));
    assertThat(margin.logSurvival(x)).isCloseTo(above, withinPercentage(1e-8));
    assertThat(margin.logDensity(x)).isCloseTo(density, withinPercentage(1e-10));
    double back =
        below < above ? margin.quantile(margin.cdf(x)) : margin.upperQuantile(margin.survival(x));
    assertThat(back).isCloseTo(x, within(1e-11 * Math.abs(x)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gev(100, 20, 0.1)",
        "gev(1, 2, 0)",
        "gev(1, 2, -0.002)",
        "gpd(1, 2, -0.4)",
        "lomax(9, 2)",
        "pearson3(10, 2, -1.5)",
        "pearson3(10, 2, 0)",
        "log_pearson3(1, 0.1, 0.3)",
        "beta(0.3, 0.6)",
        "beta(30, 2, -1, 4)",
        "binomial(12, 0.9)",
        "negative_binomial(0.7, 0.05)",
        "zero_inflated(gamma(2, 3), 0.6)",
        "zero_inflated(normal(1, 2), 0.3)",
        "zero_inflated(poisson(2), 0.2)",
        "rounded(gamma(0.4, 2))",
        "rounded(normal(1, 0.2), 0.1)",
        "rounded(lognormal(6, 0.5))",
        "discrete([-1, 2.5], [0.25, 0.75])",
        "categorical([\"a \"\"b\"\"\", \"c, d\"], [0.1, 0.9])",
        "smoothed([0, 0, 1, 3, 4], [0, 0.2, 0.5, 0.5, 1])",
        "gpd_tails([0, 1], [0.2, 0.7], lower=[2, -0.2], upper=[1, 0.1])"
      })
  void textColumnsEndsAndMomentsAgreeWithTheQuantiles(String text) {
    Margin margin = Margins.parse(text);
    assertThat(margin).hasToString(text).isEqualTo(COPULAS.margin(text));
    double[] u =
        DoubleStream.concat(
                DoubleStream.of(1e-200, 1e-12, 1 - 1e-12), new SplittableRandom(1).doubles(200))
            .toArray();
    double[] x = u.clone();
    margin.toQuantiles(x, x.length);
    for (int i = 0; i < u.length; i++) {
      double single = margin.quantile(u[i]);
      assertThat(x[i]).isCloseTo(single, within(1e-10 * (1 + Math.abs(single))));
      assertThat(u[i]).isBetween(margin.probabilityBelow(single) - 1e-7, margin.cdf(single) + 1e-7);
      assertThat(margin.cdf(single) - margin.probabilityBelow(single))
          .isCloseTo(margin.mass(single), within(1e-9));
    }
    for (double end : new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY}) {
      assertThat(new double[] {margin.cdf(end), margin.survival(end), margin.density(end)})
          .containsExactly(end < 0 ? 0 : 1, end < 0 ? 1 : 0, 0);
    }
    double[] grid = Columns.ideal(margin, 100_000);
    assertThat(margin.mean())
        .isCloseTo(StatUtils.mean(grid), within(1e-4 * Math.sqrt(margin.variance())));
    assertThat(margin.variance()).isCloseTo(StatUtils.variance(grid), withinPercentage(0.3));
  }

  /**
   * With a probability of 0.6 at 0, the rest of exponential(1) has the mean 0.4 and the variance
   * 0.64.
   */
  @Test
  void anAtomIsAStepOfTheJointLawAndTheRestADensity() {
    Margin rain = Margins.zeroInflated(Margins.exponential(1), 0.6);
    JointDistribution joint =
        JointDistribution.of(COPULAS.parse("fgm(1)"), rain, Margins.uniform(0, 1));
    // The copula's density is 1 + (1 - 2u)(1 - 2v).
    assertThat(joint.density(0, 0.25)).isCloseTo(0.6 * (1 + 0.4 * 0.5), within(1e-10));
    double tail = 0.4 * Math.exp(-1);
    assertThat(joint.density(1, 0.25)).isCloseTo(tail * (1 + (2 * tail - 1) * 0.5), within(1e-10));
    // Its covariance is the product of the margins' integrals of F (1 - F).
    assertThat(joint.pearson(0, 1).value())
        .isCloseTo((0.4 - 0.08) / 6 / Math.sqrt(0.64 / 12), within(1e-5));
  }

  @Test
  void pearsonSeesTheGapsOfAMargin() {
    // The integrals of F (1 - F) are 4/3 and 1/6, and the variances 19/3 and 1/12.
    Margin apart = Margins.parse("smoothed([0, 1, 5, 6], [0, 0.5, 0.5, 1])");
    JointDistribution joint =
        JointDistribution.of(COPULAS.parse("fgm(1)"), Margins.uniform(0, 1), apart);
    assertThat(joint.pearson(0, 1).value())
        .isCloseTo(4.0 / 3 / 6 / Math.sqrt(19.0 / 3 / 12), within(1e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "binomial(2.5, 0.5) | column 10: trials of binomial must be a whole number",
        "zero_inflated(gamma(2, -1), 0.5) | column 24: scale of gamma must be positive",
        "zero_inflated(gamma(2), 1) | column 25: probability of zero_inflated must be in [0, 1)",
        "zero_inflated(gamma(2)) | no data here",
        "zero_inflated | margin is missing",
        "rounded(categorical(['a', 'b'], [0.5, 0.5])) | needs a margin of numbers",
        "categorical(['a', 'a'], [0.5, 0.5]) | given twice",
        "categorical(['a', 'b'], [0.5, 0.6]) | the sum 1.1",
        "discrete([2, 1], [0.5, 0.5]) | number 2 is 1",
        "smoothed([0, 1], [0, 0.75]) | leave 0.25 to the upper tail",
        "beta(1, 1, ?, 1) | lower of beta is not estimated",
        "lmoments(empirical) | column 10: lmoments takes a continuous family",
        "rounded(rounded(rounded(rounded(rounded(rounded(auto)))))) | at most 6 deep"
      })
  void mistakesArePointedAt(String text, String message) {
    assertThatThrownBy(() -> Margins.parse(text)).hasMessageContaining(message);
  }
}
