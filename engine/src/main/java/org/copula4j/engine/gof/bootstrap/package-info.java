/** Tests of a model, their bootstrap, and studies of them. */
package org.copula4j.engine.gof.bootstrap;
