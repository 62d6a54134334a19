/**
 * The results of {@code solve} as files. {@link org.bcoloring.io.result.ResultWriter},
 * {@link org.bcoloring.io.result.ResultReader} and {@link org.bcoloring.io.result.CheckedResult} belong to the library.
 * The rest is internal.
 */
package org.bcoloring.io.result;
