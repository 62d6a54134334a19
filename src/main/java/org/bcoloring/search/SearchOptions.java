package org.bcoloring.search;

import java.util.List;

/**
 * What the user can tell the engines.
 *
 * @param threads how many may work at a time
 * @param satCommand the external SAT solver; empty for Sat4j
 * @param seed of all random choices
 */
public record SearchOptions(int threads, List<String> satCommand, long seed) {
}
