/** The kernel's colorings, partial and total, and the one certificate checker. Colors are 1..k. */
package org.bcoloring.coloring;
