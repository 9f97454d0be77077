/** The checkerboard copula of data. */
package org.copula4j.engine.data.checkerboard;
