/** From bytes to lines: decoding, a cursor that words messages, and the limits on input. Internal. */
package org.bcoloring.io.text;
