/** What each method of estimation maximises or solves. */
package org.copula4j.engine.fit.criteria;
