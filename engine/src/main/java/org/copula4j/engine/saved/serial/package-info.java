/** Java's serial form of models, which is the text of a model file. */
package org.copula4j.engine.saved.serial;
