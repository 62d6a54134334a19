/** The algorithm {@code auto}: which engine works on which number of colors, and for how long. */
package org.bcoloring.search.race;
