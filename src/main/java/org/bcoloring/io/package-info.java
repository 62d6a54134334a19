/**
 * Graph files as people have them. {@link org.bcoloring.io.GraphReader} is the way in: bytes pass through one decoder,
 * then one parser for each {@link org.bcoloring.io.Format}. docs/formats.md says what is accepted, and docs/library.md
 * which of these classes are API.
 */
package org.bcoloring.io;
