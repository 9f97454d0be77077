/** Finds plugins, and looks up what they define. */
package org.copula4j.engine.model.registry;
