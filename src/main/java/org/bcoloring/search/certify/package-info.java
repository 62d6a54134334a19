/**
 * Writes refutations, in the format of docs/refutations.md. {@code Certifier} is the way in: it lets Section 4 or a
 * bound write out its own argument, or else asks {@code CliqueCases} and {@code CaseSearch}, and hands out only what the
 * kernel's checker accepts. docs/certificates.md describes them.
 */
package org.bcoloring.search.certify;
