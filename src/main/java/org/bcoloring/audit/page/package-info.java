/** An audit as one HTML file: its data, its drawing, and the script among the resources. */
package org.bcoloring.audit.page;
