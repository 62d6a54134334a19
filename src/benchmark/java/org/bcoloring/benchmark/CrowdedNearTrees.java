package org.bcoloring.benchmark;

import static org.bcoloring.benchmark.Processes.field;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.bcoloring.benchmark.Processes.Run;
import org.bcoloring.generate.CrowdedHubs;
import org.bcoloring.graph.Traversal;

/** Near-trees at the edge between yes and no, as the feedback edges double. Every time is that of a whole process. */
final class CrowdedNearTrees {
    private static final int RUNS = 3;

    private CrowdedNearTrees() {
    }

    static void print() throws IOException, InterruptedException {
        Table.start("Near-trees at the edge between yes and no", "Family", "p_G", "n", "k", "Answer", "`auto`",
                "`feedback-edge`", "Peak memory", "Time ÷ row above", "Memory ÷ row above", "CaDiCaL", "CaDiCaL ÷ `auto`");
        for (String family : List.of("idle cycle", "decoys", "three hubs")) {
            for (boolean yes : List.of(false, true)) {
                Optional<Run> above = Optional.empty();
                for (int feedbackEdges : List.of(24, 48, 96)) {
                    above = Optional.of(row(family, workload(family, feedbackEdges, yes), yes ? "yes" : "no", above));
                }
            }
        }
    }

    private static Workload workload(String family, int feedbackEdges, boolean yes) {
        CrowdedHubs shape = switch (family) {
            case "idle cycle" -> new CrowdedHubs(2, 2, feedbackEdges - 1, 0, 8);
            case "decoys" -> new CrowdedHubs(2, 2, feedbackEdges - 2, 2, 0);
            default -> new CrowdedHubs(3, 3, feedbackEdges / 2 - 1, 1, 5);
        };
        int k = feedbackEdges + (family.equals("decoys") ? 19 : 7);
        return new Workload(shape.graph(k, yes, 1), k);
    }

    /** Prints one row, and returns the run of {@code feedback-edge}, whose growth the row shows. */
    private static Run row(String family, Workload w, String answer, Optional<Run> above)
            throws IOException, InterruptedException {
        w.write(Processes.GRAPH);
        Run auto = certified(w, "auto", answer);
        Run paper = certified(w, "feedback-edge", answer);
        Optional<Double> cadical = Processes.cadical(PeerModels.representatives(w.graph(), w.k()), answer);
        Table.row(family, Traversal.feedbackEdgeNumber(w.graph()), Table.count(w.graph().vertexCount()), w.k(), answer,
                Table.time(auto.seconds()), Table.time(paper.seconds()), paper.peakMegabytes() + " MB",
                Table.timeGrowth(paper, above), Table.memoryGrowth(paper, above), cadical.map(Table::time).orElse("too large"),
                cadical.map(seconds -> Table.ratio(seconds, auto.seconds())).orElse("–"));
        return paper;
    }

    /** A run that ends without its certificate counts as one that reached the limit. */
    private static Run certified(Workload w, String algorithm, String answer) throws IOException, InterruptedException {
        Run run = Processes.bcolor(RUNS, "solve", Processes.GRAPH, "-k", w.k(), "--algorithm", algorithm, "--certify", "--json",
                "--timeout", Processes.LIMIT_SECONDS);
        if (run.exit() == 0 && !field("answer").equals(answer)) {
            throw new IllegalStateException(algorithm + " does not say " + answer + " on " + Processes.GRAPH);
        }
        return field("certified").equals("true") ? run : new Run(Double.POSITIVE_INFINITY, run.exit(), run.peakMegabytes());
    }
}
