/** Picks k and the algorithm, runs it with every contract on, and decides what a false clause means. */
package org.bcoloring.audit.run;
