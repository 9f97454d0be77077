/** Measures of dependence: closed forms where a plugin has them, else numerical. */
package org.copula4j.engine.model.measure;
