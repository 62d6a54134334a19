/**
 * The library's entry point: {@link org.bcoloring.solve.Solver} decides b-colorability and computes b-chromatic numbers
 * and spectra, and {@link org.bcoloring.solve.BColoringAlgorithm} does so for JGraphT.
 *
 * <p>The package also holds what goes beyond the paper: bounds, reductions, local search, SAT, and the choice of
 * algorithm.
 */
package org.bcoloring.solve;
