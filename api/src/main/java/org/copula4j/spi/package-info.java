/**
 * What plugins implement. A plugin JAR provides {@link org.copula4j.spi.CopulaFamily}, {@link
 * org.copula4j.spi.Transformation}, {@link org.copula4j.spi.MapFamily}, {@link
 * org.copula4j.spi.ShapeFamily} or {@link org.copula4j.spi.Sampler} as a service, and states its
 * mathematics as formulas over {@link org.copula4j.spi.Real}. Implementations are immutable and
 * thread-safe. These interfaces grow by default methods only.
 */
package org.copula4j.spi;
