/**
 * The library's entry point: {@link org.bcoloring.solve.Solver} decides b-colorability and computes b-chromatic numbers
 * and spectra, and {@link org.bcoloring.solve.BColoringAlgorithm} does so for JGraphT.
 */
package org.bcoloring.solve;
