/** An audit as text and as JSON. */
package org.bcoloring.audit.report;
