/** Models to and from vinecopulib, whose JSON files pyvinecopulib shares. */
package org.copula4j.interchange;
