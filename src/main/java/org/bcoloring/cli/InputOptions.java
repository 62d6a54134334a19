package org.bcoloring.cli;

import static org.bcoloring.cli.UsageException.require;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bcoloring.io.Format;
import org.bcoloring.io.GraphReader;
import org.bcoloring.io.InputException;
import org.bcoloring.io.ReadOptions;
import org.bcoloring.io.text.Source;
import org.bcoloring.io.write.OutputFile;
import org.checkerframework.checker.nullness.qual.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The graph file and how to read it: a mixin of every command that takes one. */
final class InputOptions {
    private static final String STANDARD_INPUT = "-";

    @Parameters(index = "0", paramLabel = "FILE",
            description = "The graph or graphs, plain or gzipped; - for standard input.")
    private String file = STANDARD_INPUT;

    @Option(names = "--format", paramLabel = "FORMAT", converter = FormatName.class, order = 100,
            description = "One of ${COMPLETION-CANDIDATES}. Default: from the extension, or else the content.")
    private @Nullable Format format;

    @Option(names = "--columns", paramLabel = "A,B", order = 101,
            description = "The endpoint columns of a table, by name or by number from 1.")
    private @Nullable String columns;

    @Option(names = "--header", negatable = true, order = 102,
            description = "Whether a table starts with a header. Default: from the content.")
    private @Nullable Boolean header;

    @Option(names = "--encoding", paramLabel = "NAME", order = 103,
            description = "The encoding of text without a byte-order mark, such as windows-1251. Default: UTF-8.")
    private @Nullable String encoding;

    private boolean inputTaken;

    InputOptions() {
    }

    /** For a command that names its file in an option, and leaves the rest to the file. */
    InputOptions(String file) {
        this.file = file;
    }

    /** Reads the name or an extension of a format. */
    static final class FormatName implements ITypeConverter<Format> {
        @Override
        public Format convert(String word) {
            return Format.named(word).orElseThrow(() -> new TypeConversionException(
                    "expected one of " + Arrays.toString(Format.values()) + " but was '" + word + "'"));
        }
    }

    /** The file as the user gave it. */
    String file() {
        return file;
    }

    /** Opens the graph file. */
    GraphReader open(Console console) throws IOException {
        List<String> chosen = columns == null ? List.of()
                : Arrays.stream(columns.split(",", -1)).map(String::strip).toList();
        require(columns == null || chosen.size() == 2 && !chosen.contains(""),
                "--columns takes two columns with a comma between them, such as from,to or 2,3");
        ReadOptions options = new ReadOptions().withNotes(console::note);
        options = format == null ? options : options.withFormat(format);
        options = chosen.isEmpty() ? options : options.withColumns(chosen.get(0), chosen.get(1));
        options = header == null ? options : options.withHeader(header);
        Source source = source(file, console);
        return GraphReader.open(source.bytes(), source.name(),
                source.encoding().map(options::withEncoding).orElse(options));
    }

    /** Opens another file that goes with the graph, in the same encoding. */
    Source source(String name, Console console) throws IOException {
        Optional<Charset> charset;
        try {
            charset = Optional.ofNullable(encoding).map(Charset::forName);
        } catch (IllegalArgumentException e) {
            throw new UsageException("the encoding '" + encoding + "' is not known");
        }
        if (name.equals(STANDARD_INPUT)) {
            require(!inputTaken, "only one of the files can be standard input");
            inputTaken = true;
            return new Source("<stdin>", console.in(), charset, console::note);
        }
        try {
            return Source.open(Path.of(name), charset, console::note);
        } catch (InvalidPathException e) {
            throw new InputException(name + ": " + e.getReason());
        }
    }

    /** Fails, before any work is done, if an output file cannot be written or is the graph's own. */
    void checkOutput(Path output) throws IOException {
        require(!output.toString().equals(STANDARD_INPUT), "an output file needs a name; results go to standard output");
        require(!(Files.isRegularFile(output) && Files.exists(Path.of(file)) && Files.isSameFile(output, Path.of(file))),
                output + " is the input file, and is not overwritten");
        OutputFile.checkWritable(output);
    }
}
