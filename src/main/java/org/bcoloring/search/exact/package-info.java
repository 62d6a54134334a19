/** Complete searches. */
package org.bcoloring.search.exact;
