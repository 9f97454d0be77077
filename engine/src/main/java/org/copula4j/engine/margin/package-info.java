/** The laws of single variables: their factories, their text form and their estimation. */
package org.copula4j.engine.margin;
