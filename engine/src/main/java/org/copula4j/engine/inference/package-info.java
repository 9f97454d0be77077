/** The workings of the tests of goodness of fit and of their studies. */
package org.copula4j.engine.inference;
