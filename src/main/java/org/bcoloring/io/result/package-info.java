/**
 * The results of {@code solve} as files. {@link org.bcoloring.io.result.ResultWriter} and
 * {@link org.bcoloring.io.result.Wording} belong to the library. The rest reads results back and judges what they claim,
 * and is internal to the command line.
 */
package org.bcoloring.io.result;
