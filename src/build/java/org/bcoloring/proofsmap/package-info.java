/** Build time only: writes proofs-map.md, and holds it against the code and the test run. */
package org.bcoloring.proofsmap;
