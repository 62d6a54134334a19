/** Instances: seeded families, and a witness for each case of the proofs. Internal: not part of the library's API. */
package org.bcoloring.generate;
