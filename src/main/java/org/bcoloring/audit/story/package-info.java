/** What is kept of a run: its steps, the calls that they are about, and what gave way. */
package org.bcoloring.audit.story;
