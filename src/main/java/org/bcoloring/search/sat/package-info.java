/** The propositional model, and the solvers that take it. */
package org.bcoloring.search.sat;
