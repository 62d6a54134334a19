/**
 * Our search for the first signature that passes the trial of Theorem 3.1, where the paper tries them all. Its entry is
 * {@link SignatureSearch}. It is checked at run time and not proved.
 *
 * @apiNote Internal: not part of the library's API.
 */
package org.bcoloring.cocluster.shortcuts;
