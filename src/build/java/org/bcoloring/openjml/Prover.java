package org.bcoloring.openjml;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The z3 that OpenJML is to call, and its options. */
final class Prover {
    /** The oldest version that is accepted: the one with which the proofs were measured. */
    private static final int MAJOR = 5;
    private static final int MINOR = 1;
    private static final Pattern VERSION = Pattern.compile("Z3 version (\\d{1,4})\\.(\\d{1,4})");
    private static final String HOW_TO_GET = "The proofs need z3 " + MAJOR + "." + MINOR
            + " or later on the PATH. `pip install z3-solver` brings one. See docs/openjml.md.";

    /** The limit on one query, in z3's units of work. Unlike a time, it is the same on a loaded machine. */
    private static final long WORK = 60_000_000;
    /**
     * With the first, z3 does not loop on OpenJML's axiom for array types. With the second, it does not ask whether two
     * arrays are equal, which no proof needs. With the others, it takes the paths of a method one by one. None of them
     * changes what is true.
     */
    private static final String OPTIONS =
            "pi.decompose_patterns=false smt.array.extensional=false auto_config=false smt.case_split=3";

    private Prover() {
    }

    /** Writes a script that starts the z3 on the {@code PATH} with the options, for OpenJML passes on none. */
    static Path launcher(Map<String, String> environment, Path directory) throws IOException {
        Path z3 = Installation.executable("z3", environment).orElseThrow(() -> new Failure(HOW_TO_GET)).toAbsolutePath();
        Process process = new ProcessBuilder(z3.toString(), "--version").redirectErrorStream(true).start();
        requireVersion(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        Path script = Files.writeString(directory.resolve("z3"), "#!/bin/sh\nexec '" + z3.toString().replace("'", "'\\''")
                + "' rlimit=" + WORK + " " + OPTIONS + " \"$@\"\n");
        if (!script.toFile().setExecutable(true)) {
            throw new Failure("Cannot make " + script + " executable.");
        }
        return script;
    }

    /** Fails unless {@code z3 --version} has printed a version that is new enough. */
    static void requireVersion(String output) {
        Matcher version = VERSION.matcher(output);
        boolean found = version.find();
        int major = found ? Integer.parseInt(String.valueOf(version.group(1))) : 0;
        if (major < MAJOR || major == MAJOR && Integer.parseInt(String.valueOf(version.group(2))) < MINOR) {
            throw new Failure("Found " + output.strip() + ". " + HOW_TO_GET);
        }
    }
}
