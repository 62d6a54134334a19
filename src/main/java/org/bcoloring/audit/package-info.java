/**
 * Runs one of the paper's algorithms with every contract on, and retells the run. The paper's code does no tracing:
 * in a {@code run}, the {@code narration} listens to its marked methods and adds steps to the {@code story}, of which
 * there is a {@code report} and a {@code page}. Internal to the command line.
 */
package org.bcoloring.audit;
