/** The benchmark behind {@code docs/performance.md}: {@code mvn -q -Pbenchmark}. It is not part of the jar. */
package org.bcoloring.benchmark;
