/** Section 4.1: the fen-core, pivots in general, and S-profiles. Internal: not part of the library's API. */
package org.bcoloring.feedbackedge.core;
