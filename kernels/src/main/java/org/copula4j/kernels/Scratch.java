package org.copula4j.kernels;

/** Per-thread working columns. A kernel that calls another uses different ones. */
enum Scratch {
  /** For the elementary functions, which call no other kernel. */
  ELEMENTARY,
  FIRST,
  SECOND,
  THIRD;

  /** Longer columns are not kept, so that one large call does not hold its memory for good. */
  private static final int LONGEST_KEPT = 8192;

  // Holds JDK types only: a pooled thread must not keep this class loader alive.
  private static final ThreadLocal<double[][]> COLUMNS =
      ThreadLocal.withInitial(() -> new double[values().length][0]);

  /** Returns a padded column for n values, of any content. */
  @SuppressWarnings("EnumOrdinal") // An array index is the cheapest look-up.
  double[] column(int n) {
    double[][] columns = COLUMNS.get();
    double[] column = columns[ordinal()];
    if (column.length < n) {
      column = new double[padded(n)];
      if (n <= LONGEST_KEPT) {
        columns[ordinal()] = column;
      }
    }
    return column;
  }

  static int padded(int n) {
    return (n + Kernels.LANES - 1) & -Kernels.LANES;
  }
}
