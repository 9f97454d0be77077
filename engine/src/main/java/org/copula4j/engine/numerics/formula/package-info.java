/**
 * One formula, several evaluators. A {@link org.copula4j.engine.numerics.formula.Recorder} turns
 * calls on {@code Real} into a graph, in which Taylor series are further nodes. The compiled {@link
 * org.copula4j.engine.numerics.formula.Program} runs over SIMD blocks, in the wide range, or with
 * error bounds in rising precision.
 */
package org.copula4j.engine.numerics.formula;
