/**
 * Writes refutations, in the format of docs/refutations.md. {@code Certifier} is the way in: it asks the bounds, then
 * Section 4, then {@code CaseSearch}, and hands out only what the kernel's checker accepts. docs/certificates.md
 * describes them.
 */
package org.bcoloring.search.certify;
