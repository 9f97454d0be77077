/** Assembles terms into models, and hands out those that are copulas. */
package org.copula4j.engine.model.assembly;
