/** What compiled models cost. Exported to the benchmarks alone. */
package org.copula4j.engine.cost;
