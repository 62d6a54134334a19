package org.bcoloring.weaver;

/** JML that the weaver cannot parse or does not support. It fails the build. */
final class JmlError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    JmlError(String file, int line, String cause) {
        super(file + ":" + line + ": " + cause, null, false, false);
    }
}
