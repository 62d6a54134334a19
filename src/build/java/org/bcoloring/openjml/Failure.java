package org.bcoloring.openjml;

/** A step of the profile failed. The message is for the person who ran it. */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Failure(String message) {
        super(message, null, false, false);
    }
}
