/** Build time only: compiles the Coq proofs for {@code -Pproofs}, and records what Coq says of them. See docs/coq.md. */
package org.bcoloring.coq;
