/** Heuristics, which find colorings and never say no. */
package org.bcoloring.search.local;
