/** Reads {@code paper/errata.md}, for the proofs map and the book. Build time only. */
package org.bcoloring.errata;
