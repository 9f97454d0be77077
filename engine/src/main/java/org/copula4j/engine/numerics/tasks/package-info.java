/** Parallel work whose results do not depend on the number of threads. */
package org.copula4j.engine.numerics.tasks;
