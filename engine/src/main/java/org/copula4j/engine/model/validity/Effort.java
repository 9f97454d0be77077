package org.copula4j.engine.model.validity;

/** How hard a search looks. */
enum Effort {
  /** For each step of an optimiser: no kinks, no witness, and little high precision. */
  COARSE(/* seeds= */ 2, /* rounds= */ 4, /* suspects= */ 8, /* budget= */ 0),
  FULL(/* seeds= */ 10, /* rounds= */ 20, /* suspects= */ 200, /* budget= */ 20_000);

  /** The local minima that are refined. */
  final int seeds;

  /** How often the neighbourhood of each is narrowed. */
  final int rounds;

  /** The points that look bad in doubles and are examined with error bounds. */
  final int suspects;

  /** The work in high precision for each condition; see {@link BoundedEvaluator}. */
  final long budget;

  Effort(int seeds, int rounds, int suspects, long budget) {
    this.seeds = seeds;
    this.rounds = rounds;
    this.suspects = suspects;
    this.budget = budget;
  }
}
