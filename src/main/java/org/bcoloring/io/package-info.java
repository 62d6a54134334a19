/**
 * Graph files as people have them. {@link org.bcoloring.io.GraphReader} is the way in: bytes pass through one decoder,
 * then one parser per format. Internal to the command line; docs/formats.md says what is accepted.
 */
package org.bcoloring.io;
