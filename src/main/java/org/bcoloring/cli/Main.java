package org.bcoloring.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.search.Deadline;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The program {@code bcolor}: registers the commands, and turns whatever they throw into a message and exit code. */
@Command(name = "bcolor", versionProvider = Main.Version.class, synopsisSubcommandLabel = "COMMAND",
        description = {"An exact b-coloring solver. A b-coloring is a proper coloring in which every color has a "
            + "vertex with neighbors of all other colors.", ""},
        footer = {"", "Examples:",
            "  bcolor solve examples/cube.col              the b-chromatic number",
            "  bcolor solve examples/cube.col -k 3         is there a 3-b-coloring?",
            "  bcolor solve graph.gml --json > result.json",
            "  bcolor check graph.gml result.json",
            "  bcolor solve --help                         the options of a command",
            "", "Exit codes:",
            "  0  answered, yes or no",
            "  1  a coloring or refutation was rejected, a contract violated, or a counterexample found",
            "  2  bad input or usage",
            "  3  time or memory ran out"})
public final class Main {
    /** How long Ctrl-C waits for the best result so far to be written. */
    private static final int GRACE_SECONDS = 20;
    private static final List<String> COMMANDS = List.of("solve", "check", "audit", "lemma", "info", "generate");

    @Option(names = {"-h", "--help"}, usageHelp = true, scope = ScopeType.INHERIT, order = Integer.MAX_VALUE,
            description = "Show this help.")
    private boolean help;

    @Option(names = {"-V", "--version"}, versionHelp = true, description = "Show the version.")
    private boolean version;

    private Main() {
    }

    /** Reads the version from the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            Package own = Main.class.getPackage();
            String version = own == null ? null : own.getImplementationVersion();
            return new String[] {"bcolor " + (version == null ? "(not run from its jar)" : version)};
        }
    }

    /**
     * Runs a command and exits.
     *
     * @param args the command and its options
     */
    public static void main(String[] args) {
        Console console = new Console(System.in, new FileOutputStream(FileDescriptor.out), System.err,
                Boolean.getBoolean("bcolor.terminal"));
        CountDownLatch finished = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                if (console.interrupt() && !finished.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                    console.error("stopped before the result was written");
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }));
        int code = run(console, args);
        finished.countDown();
        // After a signal the JVM is on its way out already, with the signal's exit code.
        if (!console.isInterrupted()) {
            System.exit(code);
        }
    }

    /** Runs a command and returns its exit code. */
    static int run(Console console, String... args) {
        CommandLine line = new CommandLine(new Main());
        // Reading a command's annotations is much of the start-up, so a call that names one reads no other.
        for (String name : args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS) {
            line.addSubcommand(command(name, console));
        }
        StringWriter help = new StringWriter();
        line.setOut(new PrintWriter(help)).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
        try {
            try {
                int code = execute(line.parseArgs(args), console);
                console.out().write(help.toString().getBytes(UTF_8));
                return code;
            } finally {
                console.status("");
                console.out().flush();
            }
        } catch (ParameterException e) {
            console.error(args.length == 0 ? "a command is missing\n" + line.getUsageMessage()
                    : e.getMessage() + "\nSee '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return Exit.BAD_INPUT;
        } catch (IOException | RuntimeException | Error e) {
            return report(e, console);
        }
    }

    private static Object command(String name, Console console) {
        return switch (name) {
            case "solve" -> new SolveCommand(console);
            case "check" -> new CheckCommand(console);
            case "audit" -> new AuditCommand(console);
            case "lemma" -> new LemmaCommand(console);
            case "info" -> new InfoCommand(console);
            case "generate" -> new GenerateCommand(console);
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Memory can run out while a graph is read, when no result has been begun. A reader of JSON still gets its line. */
    private static int execute(ParseResult parsed, Console console) throws IOException {
        try {
            return new CommandLine.RunLast().execute(parsed);
        } catch (OutOfMemoryError e) {
            if (parsed.hasSubcommand() && parsed.subcommand().hasMatchedOption("--json")) {
                console.println("{\"answer\":\"unknown\",\"cause\":\"" + Deadline.OUT_OF_MEMORY + "\"}");
            }
            throw e;
        }
    }

    private static int report(Throwable failure, Console console) {
        Throwable cause = failure.getCause();
        if (cause != null && (failure instanceof ExecutionException || failure instanceof UncheckedIOException
                && cause.toString().equals(failure.getMessage()))) {
            return report(cause, console);
        }
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof Console.ClosedPipe) {
            return Exit.ANSWERED;
        }
        if (failure instanceof IOException || failure instanceof UncheckedIOException
                || failure instanceof UsageException) {
            console.error(Console.printable(message));
            return Exit.BAD_INPUT;
        }
        if (failure instanceof OutOfMemoryError) {
            console.error("out of memory in a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB; give Java more, as in BCOLOR_OPTS=-Xmx16g");
            return Exit.UNKNOWN;
        }
        if (failure instanceof OutOfBudget) {
            console.error(message);
            return Exit.UNKNOWN;
        }
        console.error(Setbacks.asBug(failure));
        return Exit.REJECTED;
    }
}
