package org.bcoloring.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** One run of the command line in this JVM. */
record Run(int code, String out, String err) {
    static Run of(Object... args) {
        return with("", args);
    }

    static Run with(String stdin, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = Main.run(new Console(new ByteArrayInputStream(stdin.getBytes(UTF_8)), out, err, false),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
    }
}
