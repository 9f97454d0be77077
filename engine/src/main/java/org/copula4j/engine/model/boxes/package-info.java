/** The likelihood of rows whose coordinates are points or intervals. */
package org.copula4j.engine.model.boxes;
