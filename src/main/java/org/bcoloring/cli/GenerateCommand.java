package org.bcoloring.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.bcoloring.cli.UsageException.require;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.bcoloring.generate.Family;
import org.bcoloring.generate.ProofCase;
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
            "  bcolor generate near-pivot -k 20 --count 1000 | bcolor solve - -k 20",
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

    @Option(names = "--count", paramLabel = "N", order = 21,
            description = "Write the instances of N seeds in a row, one to a line, in sparse6 or graph6.")
    private long count = 1;

    @Option(names = "--format", paramLabel = "FORMAT", converter = InputOptions.FormatName.class, order = 22,
            description = "dimacs, pace, graph6, sparse6 or edge-list. Default: from the output's extension, or else dimacs.")
    private @Nullable Format format;

    @Option(names = {"-o", "--output"}, paramLabel = "OUT", order = 23, description = "Default: standard output.")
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
        require(count >= 1, "--count must be positive");
        Format chosen = formatOf(Optional.ofNullable(format), Optional.ofNullable(file),
                count == 1 ? Format.DIMACS : Format.SPARSE6);
        require(count == 1 || chosen == Format.SPARSE6 || chosen == Format.GRAPH6,
                chosen + " holds one graph; with --count, write graph6 or sparse6");
        List<String> comments = new ArrayList<>();
        Optional<Family> family = named(List.of(Family.values()), wanted);
        Graph first = named(ProofCase.all(), wanted).map(witness -> witness(witness, comments))
                .or(() -> family.map(found -> instance(found, comments)))
                .orElseThrow(() -> new UsageException("there is no family or proof case '" + Console.printable(wanted)
                        + "'; see 'bcolor generate --list'"));
        OutputFile.Content graphs = out -> {
            GraphWriter.write(first, chosen, comments, out);
            for (long i = 1; i < count; i++) {
                GraphWriter.write(family.orElseThrow().graph(sizes, firstSeed() + i), chosen, List.of(), out);
            }
        };
        if (file != null && !file.toString().equals("-")) {
            OutputFile.write(file, graphs);
        } else {
            Writer out = new BufferedWriter(new OutputStreamWriter(console.out(), UTF_8));
            graphs.writeTo(out);
            out.flush();
        }
        return Exit.ANSWERED;
    }

    /** The format to write a graph in: the one that is asked for, or that of the file's extension, or the usual one. */
    static Format formatOf(Optional<Format> asked, Optional<Path> file, Format usual) {
        Format chosen = asked.or(() -> file.flatMap(path -> Format.ofFile(path.toString()))).orElse(usual);
        require(GraphWriter.FORMATS.contains(chosen), chosen + " is not written; choose from " + GraphWriter.FORMATS);
        require(file.isEmpty() || !file.get().toString().endsWith(".gz"), "the output is not compressed; pipe it through gzip");
        return chosen;
    }

    private long firstSeed() {
        return seed == null ? 1 : seed;
    }

    private static <T extends Object> Optional<T> named(List<T> values, String name) {
        return values.stream().filter(value -> value.toString().equals(name)).findFirst();
    }

    private Graph witness(ProofCase witness, List<String> comments) {
        require(sizes.isEmpty() && seed == null && count == 1,
                "the witness " + witness + " is one fixed graph, and takes no size, seed or count");
        comments.add("bcolor generate " + witness);
        comments.add(witness.description() + ". To watch it: bcolor " + witness.command());
        return witness.graph();
    }

    private Graph instance(Family family, List<String> comments) {
        try {
            comments.add("bcolor generate " + family + " " + family.options(sizes) + " --seed " + firstSeed());
            return family.graph(sizes, firstSeed());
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
        console.println("Proof cases, with the command that leads into them:");
        for (ProofCase witness : ProofCase.all()) {
            console.println(String.format("  %-34s %-39s %s", witness, witness.command(), witness.description()));
        }
    }
}
