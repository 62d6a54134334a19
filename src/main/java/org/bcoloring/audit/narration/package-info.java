/** Turns the calls of the paper's marked methods into steps. A narrator knows a method by {@code Class.method}. */
package org.bcoloring.audit.narration;
