/** The book's pictures, each drawn from a run of the code. */
package org.bcoloring.site.pictures;
