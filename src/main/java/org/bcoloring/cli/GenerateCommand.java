package org.bcoloring.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.bcoloring.cli.UsageException.require;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.bcoloring.generate.Family;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.Graph;
import org.bcoloring.io.Format;
import org.bcoloring.io.write.GraphWriter;
import org.bcoloring.io.write.OutputFile;
import org.checkerframework.checker.nullness.qual.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bcolor generate}. */
@Command(name = "generate", sortOptions = false, abbreviateSynopsis = true,
        description = {"Write a seeded instance of a family, or the witness of a proof case.", ""},
        footer = {"", "Examples:",
            "  bcolor generate --list",
            "  bcolor generate hubs -k 100 --cycles 3 --seed 7 -o hubs.col",
            "  bcolor generate second-pivot | bcolor audit - -k 27"})
final class GenerateCommand implements Callable<Integer> {
    private final Console console;
    private final Map<String, Integer> sizes = new TreeMap<>();

    @Parameters(index = "0", arity = "0..1", paramLabel = "FAMILY", description = "A family or a proof case.")
    private @Nullable String name;

    @Option(names = "--list", order = 1, description = "List the families, with their defaults, and the proof cases.")
    private boolean list;

    @Option(names = "--seed", paramLabel = "N", order = 20, description = "Which instance of a family. Default: 1.")
    private @Nullable Long seed;

    @Option(names = "--format", paramLabel = "FORMAT", converter = InputOptions.FormatName.class, order = 21,
            description = "dimacs, pace, graph6, sparse6 or edge-list. Default: from the output's extension, or else dimacs.")
    private @Nullable Format format;

    @Option(names = {"-o", "--output"}, paramLabel = "OUT", order = 22, description = "Default: standard output.")
    private @Nullable Path output;

    GenerateCommand(Console console) {
        this.console = console;
    }

    @Option(names = "-k", paramLabel = "K", order = 10, description = "The number of colors that it is built for.")
    void k(int value) {
        sizes.put("-k", value);
    }

    @Option(names = "-n", paramLabel = "N", order = 11, description = "The number of vertices.")
    void n(int value) {
        sizes.put("-n", value);
    }

    @Option(names = "--cycles", paramLabel = "N", order = 12, description = "The most feedback edges.")
    void cycles(int value) {
        sizes.put("--cycles", value);
    }

    @Option(names = "--spare", paramLabel = "N", order = 13, description = "Candidates beyond K.")
    void spare(int value) {
        sizes.put("--spare", value);
    }

    @Option(names = "--parts", paramLabel = "N", order = 14, description = "Parts of the multipartite graph.")
    void parts(int value) {
        sizes.put("--parts", value);
    }

    @Option(names = "--part-size", paramLabel = "N", order = 15, description = "Vertices in each part.")
    void partSize(int value) {
        sizes.put("--part-size", value);
    }

    @Option(names = "--modulator", paramLabel = "N", order = 16, description = "Vertices outside the parts.")
    void modulator(int value) {
        sizes.put("--modulator", value);
    }

    @Override
    public Integer call() throws IOException {
        String wanted = name;
        require(list == (wanted == null), "give a family or a proof case, or else --list to see them");
        if (wanted == null) {
            printList();
            return Exit.ANSWERED;
        }
        Path file = output;
        Format chosen = format != null ? format
                : Optional.ofNullable(file).flatMap(path -> Format.ofFile(path.toString())).orElse(Format.DIMACS);
        require(GraphWriter.FORMATS.contains(chosen), chosen + " is not written; choose from " + GraphWriter.FORMATS);
        require(file == null || !file.toString().endsWith(".gz"), "the output is not compressed; pipe it through gzip");
        List<String> comments = new ArrayList<>();
        Graph graph = named(Witness.values(), wanted).map(witness -> witness(witness, comments))
                .or(() -> named(Family.values(), wanted).map(family -> instance(family, comments)))
                .orElseThrow(() -> new UsageException("there is no family or proof case '" + Console.printable(wanted)
                        + "'; see 'bcolor generate --list'"));
        if (file != null && !file.toString().equals("-")) {
            OutputFile.write(file, out -> GraphWriter.write(graph, chosen, comments, out));
        } else {
            Writer out = new BufferedWriter(new OutputStreamWriter(console.out(), UTF_8));
            GraphWriter.write(graph, chosen, comments, out);
            out.flush();
        }
        return Exit.ANSWERED;
    }

    private static <T extends Enum<T>> Optional<T> named(T[] values, String name) {
        return Arrays.stream(values).filter(value -> value.toString().equals(name)).findFirst();
    }

    private Graph witness(Witness witness, List<String> comments) {
        require(sizes.isEmpty() && seed == null, "the witness " + witness + " is one fixed graph, and takes no size or seed");
        comments.add("bcolor generate " + witness);
        comments.add(witness.description() + ". To watch it: bcolor audit FILE " + auditOptions(witness));
        return witness.graph();
    }

    private static String auditOptions(Witness witness) {
        return "-k " + witness.k() + (witness.seed() == 0 ? "" : " --seed " + witness.seed());
    }

    private Graph instance(Family family, List<String> comments) {
        long chosenSeed = seed == null ? 1 : seed;
        try {
            comments.add("bcolor generate " + family + " " + family.options(sizes) + " --seed " + chosenSeed);
            return family.graph(sizes, chosenSeed);
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    private void printList() throws IOException {
        console.println("Families, with their options and defaults:");
        for (Family family : Family.values()) {
            console.println(String.format("  %-13s %s", family, family.description()));
            console.println(String.format("  %-13s %s", "", family.options(Map.of())));
        }
        console.println("");
        console.println("Proof cases, with the options of 'bcolor audit' that lead into them:");
        for (Witness witness : Witness.values()) {
            console.println(String.format("  %-24s %-16s %s", witness, auditOptions(witness), witness.description()));
        }
    }
}
