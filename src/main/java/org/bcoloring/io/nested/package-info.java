/** The formats of nested brackets or elements. Internal. */
package org.bcoloring.io.nested;
