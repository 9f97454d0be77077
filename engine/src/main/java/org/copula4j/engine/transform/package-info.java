/** The transformations and maps that come with the engine. They register as any plugin does. */
package org.copula4j.engine.transform;
