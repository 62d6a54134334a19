/**
 * What the paper's code needs besides graphs: the statement mark, the switch for run-time checks and its listener,
 * the source of free choices, and the budget. Internal: not part of the library's API.
 */
package org.bcoloring.contract;
