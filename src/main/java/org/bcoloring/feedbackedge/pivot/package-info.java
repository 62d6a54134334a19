/** Section 4.3: eliminating the pivot. Internal: not part of the library's API. */
package org.bcoloring.feedbackedge.pivot;
