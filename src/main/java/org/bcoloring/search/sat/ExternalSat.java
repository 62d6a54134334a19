package org.bcoloring.search.sat;

import java.io.BufferedReader;
import java.io.File;
import java.io.FileReader;
import java.io.FileWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.contract.ProofGap;

/**
 * Solves a model with another program, which reads a DIMACS CNF file and prints {@code s} and {@code v} lines. MiniSat
 * prints neither, and writes its answer to a second file.
 */
final class ExternalSat {
    private static final long POLL_NANOS = 2_000_000;
    /** How long a Ctrl-C that has killed the program may take to cancel the call as well. */
    private static final int GRACE_POLLS = 100;
    private static final String GAVE_UP = "the external SAT solver gave up";
    private static final Map<String, Integer> EXIT_CODES = Map.of("SATISFIABLE", 10, "UNSATISFIABLE", 20);
    /** How a program ends that reaches a limit: by itself, under timeout(1), or by KILL, ALRM, TERM or XCPU. */
    private static final Set<Integer> LIMIT_CODES = Set.of(0, 124, 137, 142, 143, 152);
    private static final Pattern MINISAT = Pattern.compile("(?i)(.*[/\\\\])?minisat[\\w.-]*+");
    private static final Map<String, String> MINISAT_LINES =
            Map.of("SAT", "s SATISFIABLE", "UNSAT", "s UNSATISFIABLE", "INDET", "s UNKNOWN");

    private ExternalSat() {
    }

    /** A b-coloring, or nothing if the program finds the model unsatisfiable. */
    static Optional<BColoring> solve(SatModel model, List<String> command, Budget budget) {
        List<File> files = new ArrayList<>();
        try {
            for (String suffix : List.of(".cnf", ".out", ".err", ".result")) {
                files.add(Files.createTempFile("bcolor", suffix).toFile());
            }
            try (Writer out = new FileWriter(files.get(0), StandardCharsets.US_ASCII)) {
                DimacsFormula.write(model, out, budget);
            }
            List<String> words = new ArrayList<>(command);
            words.add(files.get(0).getPath());
            boolean miniSat = command.stream().anyMatch(MINISAT.asMatchPredicate());
            if (miniSat) {
                words.add(files.get(3).getPath());
            }
            int exit = run(new ProcessBuilder(words).redirectOutput(files.get(1)).redirectError(files.get(2)), budget);
            BitSet truths = new BitSet();
            String status = read(files.get(miniSat ? 3 : 1), miniSat, model.colorVariables(), truths);
            requireAgreement(status, exit);
            return switch (status) {
                case "SATISFIABLE" -> Optional.of(lift(model, truths));
                case "UNSATISFIABLE" -> Optional.empty();
                case "UNKNOWN", "INDETERMINATE" -> throw new OutOfBudget(GAVE_UP);
                default -> throw noAnswer(exit, files.get(2), budget);
            };
        } catch (IOException e) {
            throw new UncheckedIOException("SAT solver " + command.get(0) + ": " + e.getMessage(), e);
        } finally {
            files.forEach(File::delete);
        }
    }

    /** An answer must come with its own exit code, or with 0, which is what a wrapper script often leaves. */
    private static void requireAgreement(String status, int exit) throws IOException {
        if (exit != 0 && exit != EXIT_CODES.getOrDefault(status, exit)) {
            throw new IOException("it printed 's " + status + "' but ended with code " + exit);
        }
    }

    private static int run(ProcessBuilder builder, Budget budget) throws IOException {
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            while (process.isAlive()) {
                pause(budget);
            }
            return process.exitValue();
        } finally {
            if (process.isAlive()) {
                List<ProcessHandle> children = process.descendants().toList();
                process.destroyForcibly();
                children.forEach(ProcessHandle::destroyForcibly);
                process.onExit().join();
            }
        }
    }

    private static void pause(Budget budget) {
        budget.check();
        LockSupport.parkNanos(POLL_NANOS);
    }

    /** Returns what the {@code s} line says, or "", and sets the true variables up to the given one. */
    private static String read(File output, boolean miniSat, int variables, BitSet truths) throws IOException {
        String status = "";
        try (BufferedReader lines = open(output)) {
            for (String raw = lines.readLine(); raw != null; raw = lines.readLine()) {
                String line = miniSat ? MINISAT_LINES.getOrDefault(raw, "v " + raw) : raw;
                if (line.startsWith("s ")) {
                    String next = line.substring(2).strip();
                    if (EXIT_CODES.containsKey(status) && !next.equals(status)) {
                        throw new IOException("it printed both 's " + status + "' and 's " + next + "'");
                    }
                    status = next;
                } else if (line.startsWith("v ")) {
                    for (StringTokenizer words = new StringTokenizer(line.substring(2)); words.hasMoreTokens();) {
                        int literal = Integer.parseInt(words.nextToken());
                        if (literal > 0 && literal <= variables) {
                            truths.set(literal);
                        }
                    }
                }
            }
        } catch (NumberFormatException e) {
            throw new IOException("a 'v' line holds something other than literals", e);
        }
        return status;
    }

    private static BColoring lift(SatModel model, BitSet truths) throws IOException {
        String complaint = "it says satisfiable, but its 'v' lines give no b-coloring";
        if (truths.isEmpty() && model.reduction().graph().vertexCount() + model.reduction().k() > 0) {
            throw new IOException(complaint);
        }
        try {
            return model.reduction().lift(model.decode(truths));
        } catch (ProofGap e) {
            throw new IOException(complaint, e);
        }
    }

    private static IOException noAnswer(int exit, File errors, Budget budget) throws IOException {
        for (int i = 0; i < GRACE_POLLS && exit != 0; i++) {
            pause(budget);
        }
        if (LIMIT_CODES.contains(exit)) {
            throw new OutOfBudget(GAVE_UP + ": it ended with code " + exit + " and no answer");
        }
        if (EXIT_CODES.containsValue(exit)) {
            return new IOException("it has an answer but printed no 's' line; use a solver that does, such as cadical or "
                    + "kissat, or a MiniSat whose name starts with minisat");
        }
        try (BufferedReader lines = open(errors)) {
            String first = lines.readLine();
            return new IOException("it ended with code " + exit + " and no 's' line"
                    + (first == null ? "" : ": " + first));
        }
    }

    private static BufferedReader open(File file) throws IOException {
        return new BufferedReader(new FileReader(file, StandardCharsets.UTF_8));
    }
}
