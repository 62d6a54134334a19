/** Section 4: b-coloring parameterized by the feedback edge number. Internal: not part of the library's API. */
package org.bcoloring.feedbackedge;
