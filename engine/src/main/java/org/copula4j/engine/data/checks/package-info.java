/** Finds what is wrong with a table, whatever the model. */
package org.copula4j.engine.data.checks;
