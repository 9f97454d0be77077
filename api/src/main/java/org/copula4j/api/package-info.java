/** What a program that uses copulas speaks in. Variables are numbered from 0. */
package org.copula4j.api;
