/** The maps that come with the engine, and what a transformation may ask of any map. */
package org.copula4j.engine.model.transform.map;
