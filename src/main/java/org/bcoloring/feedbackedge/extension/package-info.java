/** Sections 4.4 and 4.5: from a feasible realization to a b-coloring. Internal: not part of the library's API. */
package org.bcoloring.feedbackedge.extension;
