/** The formats that declare a number of vertices and then call them by number. Internal. */
package org.bcoloring.io.numbered;
