/**
 * Section 3: b-coloring by distance to co-cluster. Start at {@link org.bcoloring.cocluster.CoClusterAlgorithm}.
 *
 * <p>A <i>set</i> is a maximal independent set of G − S, and an {@code int U} is its number in the
 * {@link org.bcoloring.preliminaries.Modulator}. A vertex-type {@code int A} is a subset of S as a bit mask, bit j
 * for the j-th vertex of S. Internal: not part of the library's API.
 */
package org.bcoloring.cocluster;
