/** The driver of {@code mvn verify -Popenjml}; see {@code docs/openjml.md}. Build time only. */
package org.bcoloring.openjml;
