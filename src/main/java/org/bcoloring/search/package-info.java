/** What goes beyond the paper: the parts that bounds, searches and the race between them share. Internal. */
package org.bcoloring.search;
