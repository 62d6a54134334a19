/** Section 4.2: color plans, realizations, failing profiles and feasibility. Internal: not part of the library's API. */
package org.bcoloring.feedbackedge.plan;
