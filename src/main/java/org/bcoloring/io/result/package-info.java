/** The results of {@code solve} as files: writing them, reading them back, and judging what they claim. */
package org.bcoloring.io.result;
