/** Tests of what kind of copula a pair has, which assume no family. */
package org.copula4j.engine.gof.shape;
