package org.bcoloring.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.bcoloring.io.GraphReader;
import org.bcoloring.io.NamedGraph;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bcolor info}. */
@Command(name = "info", sortOptions = false, abbreviateSynopsis = true,
        description = {"Show a graph's size and parameters, and which algorithms apply.", ""},
        footer = {"", "Example:", "  bcolor info examples/pipes.csv"})
final class InfoCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = "--json", order = 1, description = "Print one line of JSON for each graph.")
    private boolean json;

    @Mixin
    private InputOptions input = new InputOptions();

    InfoCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        try (GraphReader reader = input.open(console)) {
            long index = 0;
            for (Optional<NamedGraph> graph = reader.next(); graph.isPresent(); graph = reader.next()) {
                (json ? new JsonReport(console, graph.get()) : new TextReport(console, graph.get(), index++)).end();
            }
        }
        return Exit.ANSWERED;
    }
}
