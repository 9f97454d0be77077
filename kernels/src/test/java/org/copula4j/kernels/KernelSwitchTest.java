package org.copula4j.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class KernelSwitchTest {
  private static final String VECTOR_MODULE = "--add-modules=jdk.incubator.vector";

  /** A short job, in a JVM of its own. Prints a digest of its results and the implementation. */
  static final class Job {
    public static void main(String[] arguments) {
      double[] u = new double[64];
      double[] out = new double[64];
      Kernels kernels = Kernels.current();
      kernels.uniform(RandomStream.of(1, 1), u, 64);
      kernels.studentQuantile(StudentLaw.of(3), u, out, 64);
      kernels.sin(out, u, 64);
      kernels.multiply(u, u, out, 64);
      Kernels twin =
          kernels instanceof AdaptiveKernels adaptive ? adaptive.route(Kernel.SIN, 0) : kernels;
      String route =
          twin.getClass().getSimpleName() + " through " + kernels.getClass().getSimpleName();
      System.out.println("digest " + Arrays.hashCode(out) + " by " + route);
    }

    private Job() {}
  }

  @Test
  void settingsChooseTheImplementation() {
    assertThat(KernelSwitch.choose(null, null)).isInstanceOf(AdaptiveKernels.class);
    assertThat(KernelSwitch.choose(null, "on")).isInstanceOf(AdaptiveKernels.class);
    assertThat(KernelSwitch.choose(null, " OFF")).hasToString("scalar");
    assertThat(KernelSwitch.choose("off", "on")).hasToString("scalar");
    AdaptiveKernels forced = (AdaptiveKernels) KernelSwitch.choose("on", "off");
    for (Kernel kernel : Kernel.values()) {
      assertThat(forced.route(kernel, 0).toString()).matches("SIMD, [248] lanes");
    }
  }

  @Test
  void longWorkSwitchesOnlyTheKernelInUse() throws InterruptedException {
    AdaptiveKernels kernels = new AdaptiveKernels(AdaptiveKernels.EAGER);
    double[] in = new double[256];
    double[] out = new double[256];
    for (long done = 0; done <= Kernel.ASIN.worthWarming; done += in.length) {
      assertThat(kernels.route(Kernel.ASIN, 0)).isSameAs(ScalarKernels.INSTANCE);
      kernels.asin(in, out, in.length);
    }
    // Counting more work renews the request, should a busy machine make the warm-up give up.
    for (int wait = 0;
        wait < 3000 && kernels.route(Kernel.ASIN, 1 << 24) instanceof ScalarKernels;
        wait++) {
      Thread.sleep(20);
    }
    assertThat(kernels.route(Kernel.ASIN, 0)).isInstanceOf(VectorKernels.class);
    assertThat(kernels.route(Kernel.SIN, 0)).isSameAs(ScalarKernels.INSTANCE);
  }

  @Test
  void aCommandWarmsAKernelOnlyForAJobThatRepaysIt() throws InterruptedException {
    AdaptiveKernels kernels = new AdaptiveKernels(AdaptiveKernels.THRIFTY);
    Kernels.Forecast forecast = kernels.forecast();
    kernels.route(Kernel.ASIN, 1 << 23);
    kernels.route(Kernel.SIN, 1 << 12);
    forecast.expect(1000);
    for (int wait = 0;
        wait < 3000 && kernels.route(Kernel.ASIN, 1 << 26) instanceof ScalarKernels;
        wait++) {
      Thread.sleep(20);
    }
    assertThat(kernels.route(Kernel.ASIN, 0)).isInstanceOf(VectorKernels.class);
    assertThat(kernels.route(Kernel.SIN, 0)).isSameAs(ScalarKernels.INSTANCE);
  }

  @Test
  void everySetUpGivesTheSameBits() throws Exception {
    String plain = onClassPath("-Dcopula4j.simd=on");
    assertThat(plain).contains("by ScalarKernels through ScalarKernels");
    String digest = plain.substring(plain.indexOf("digest"), plain.indexOf(" by "));

    assertThat(onClassPath(VECTOR_MODULE, "-verbose:class"))
        .contains(digest + " by ScalarKernels through AdaptiveKernels")
        .doesNotContain("jdk.incubator.vector.", "kernels.Vector");
    for (int bytes : new int[] {16, 32}) {
      assertThat(onClassPath(VECTOR_MODULE, "-Dcopula4j.simd=on", "-XX:MaxVectorSize=" + bytes))
          .contains(digest + " by VectorKernels");
    }
    assertThat(onModulePath("-Dcopula4j.simd=on"))
        .contains(digest + " by ScalarKernels through ScalarKernels");
    assertThat(onModulePath(VECTOR_MODULE, "-Dcopula4j.simd=on"))
        .contains(digest + " by VectorKernels");
  }

  private static String onClassPath(String... options) throws Exception {
    return java(
        options,
        "-cp",
        home(Kernels.class) + File.pathSeparator + home(Job.class),
        Job.class.getName());
  }

  private static String onModulePath(String... options) throws Exception {
    return java(
        options,
        "--module-path=" + home(Kernels.class),
        "--patch-module=org.copula4j.kernels=" + home(Job.class),
        "--module=org.copula4j.kernels/" + Job.class.getName());
  }

  private static Path home(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static String java(String[] options, String... launch)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(List.of(launch));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().remove("COPULA_SIMD");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
