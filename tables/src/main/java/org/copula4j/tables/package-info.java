/** Reads tables of numbers. Start at {@link org.copula4j.tables.TableReader#standard()}. */
package org.copula4j.tables;
