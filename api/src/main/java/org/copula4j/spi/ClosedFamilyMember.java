package org.copula4j.spi;

import java.util.function.DoubleFunction;

/**
 * The copula uv (1 + theta s(u) s(v))<sup>1/gamma</sup>. The power mean of order gamma of two such
 * copulas with one shape is the one at the weighted mean of their thetas.
 *
 * @param shape the model text of s, such as {@code one_minus_power(1)}
 * @param gamma the order of the mean under which the family is closed
 * @param theta this member's parameter
 * @param member gives the model at another theta
 */
public record ClosedFamilyMember(
    String shape, double gamma, double theta, DoubleFunction<Term<? extends Dependence>> member) {}
