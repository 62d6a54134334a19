package org.bcoloring.testing;

import java.io.IOException;

/** Other programs that a test needs, and is skipped without. */
public final class Programs {
    private Programs() {
    }

    /** Whether a command starts and ends with code 0. */
    public static boolean succeeds(String... command) throws InterruptedException {
        try {
            return new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start().waitFor() == 0;
        } catch (IOException absent) {
            return false;
        }
    }
}
