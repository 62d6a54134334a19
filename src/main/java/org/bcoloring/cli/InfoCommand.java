package org.bcoloring.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.bcoloring.io.GraphReader;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.solve.Algorithm;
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
                GraphParameters parameters = GraphParameters.of(graph.get().graph());
                if (json) {
                    printJson(graph.get(), parameters);
                } else {
                    printText(graph.get(), index++, parameters);
                }
            }
        }
        return Exit.ANSWERED;
    }

    private void printJson(NamedGraph graph, GraphParameters p) throws IOException {
        JsonReport report = new JsonReport(console, graph);
        JsonGenerator out = report.json();
        out.writeNumberField("components", p.components());
        out.writeNumberField("maxDegree", p.maxDegree());
        out.writeNumberField("mDegree", p.mDegree());
        out.writeNumberField("feedbackEdgeNumber", p.feedbackEdges());
        out.writeNumberField("coreSize", p.coreSize());
        out.writeNumberField("threshold", p.threshold());
        out.writeNumberField("literalThreshold", p.literalThreshold());
        out.writeNumberField("leastThreshold", p.leastThreshold());
        out.writeNumberField("treeWidthAtMost", p.width());
        if (p.coClusterDistance().isPresent()) {
            out.writeNumberField("coClusterDistance", p.coClusterDistance().get());
        }
        report.strings("algorithms", p.algorithms().stream().map(Algorithm::toString).toList());
        report.end();
    }

    private void printText(NamedGraph graph, long index, GraphParameters p) throws IOException {
        Report report = new TextReport(console, graph, index);
        console.println("components: " + p.components());
        console.println("maximum degree: " + p.maxDegree());
        console.println("m-degree: " + p.mDegree() + " (no b-coloring has more colors)");
        console.println("feedback edge number: " + p.feedbackEdges());
        console.println("core size: " + p.coreSize() + " (Section 4 decides k >= " + p.leastThreshold()
                + "; with the literal threshold, k >= " + p.literalThreshold() + ")");
        console.println("tree-width: at most " + p.width());
        console.println("distance to co-cluster: "
                + p.coClusterDistance().map(String::valueOf).orElse("more than " + GraphParameters.LARGEST_MODULATOR));
        console.println("algorithms that apply: "
                + String.join(", ", p.algorithms().stream().map(Algorithm::toString).toList()));
        report.end();
    }
}
