package org.bcoloring.io;

import java.io.IOException;

/** A file cannot be used. The message is for the user: the file, the line where there is one, and the cause. */
public final class InputException extends IOException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception from the whole message.
     *
     * @param message file, line and cause
     */
    public InputException(String message) {
        super(message);
    }
}
