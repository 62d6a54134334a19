/**
 * Runs one of the paper's algorithms with every contract on, and retells the run. The paper's code does no tracing:
 * narrators listen to its marked methods and turn their arguments and results into steps. Internal to the command line.
 */
package org.bcoloring.audit;
