package org.bcoloring.search.race;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.graph.Graph;
import org.bcoloring.search.BitGraph;
import org.bcoloring.search.SearchOptions;
import org.bcoloring.search.bounds.ComplementBound;
import org.bcoloring.search.bounds.LoneVertices;
import org.bcoloring.search.certify.CaseEngine;
import org.bcoloring.search.exact.ExhaustiveEngine;
import org.bcoloring.search.local.BitSearch;
import org.bcoloring.search.local.ListSearch;
import org.bcoloring.search.sat.SatEngine;

/** The entries of the race. A new bound or search is one {@link Engine} and one line here. */
final class Portfolio {
    private static final int MOST_CLIMBERS = 16;
    /** The share of an engine that is likely to decide wherever it applies. */
    private static final double LARGE = 12;
    private static final double USUAL = 4;
    private static final double SMALL = 1;

    private Portfolio() {
    }

    /**
     * Sets up the engines that suit a graph.
     *
     * @param best gives the best coloring known
     */
    static List<Entry> entries(Graph g, PaperEngines paper, SearchOptions options,
            Supplier<Optional<BColoring>> best) {
        List<Entry> entries = new ArrayList<>();
        for (Aim end : List.of(Aim.TOP, Aim.BOTTOM)) {
            double part = end == Aim.TOP ? 1 : 0.5;
            entries.add(new Entry(Technique.CASE_SEARCH, end, narrowing(part * LARGE / 2, part * SMALL), new CaseEngine(g)));
            entries.add(new Entry(Technique.SAT, end, narrowing(part * LARGE / 2, part * SMALL / 4),
                    new SatEngine(g, options.satCommand())));
            entries.add(new Entry(Technique.FEEDBACK_EDGE, end, part * LARGE, paper::sectionFour));
            entries.add(new Entry(Technique.CO_CLUSTER, end, part * LARGE, paper::coCluster));
            entries.add(new Entry(Technique.TREE_WIDTH, end, part * USUAL, paper::treeWidth));
            entries.add(new Entry(Technique.WORD_SEARCH, end, narrowing(part * 3 * LARGE, part * USUAL),
                    ExhaustiveEngine.expectingNo(g)));
        }
        SplittableRandom seeds = new SplittableRandom(options.seed());
        int climbers = Math.max(2, Math.min(options.threads(), MOST_CLIMBERS));
        boolean fits = BitGraph.fits(g);
        entries.add(new Entry(Technique.LIST_SEARCH, Aim.ANYWHERE, fits ? SMALL / 2 : SMALL,
                new ListSearch(g, seeds.nextLong(), Optional::empty)));
        if (!fits) {
            for (int i = 0; i < climbers; i++) {
                entries.add(new Entry(Technique.LIST_SEARCH, climbing(i), USUAL, new ListSearch(g, seeds.nextLong(), best)));
            }
            return entries;
        }
        BitGraph bits = new BitGraph(g);
        entries.add(new Entry(Technique.LONE_VERTICES, Aim.TOP, USUAL, new LoneVertices(bits)));
        entries.add(new Entry(Technique.COMPLEMENT, Aim.TOP, narrowing(2 * LARGE, USUAL), new ComplementBound(g)));
        entries.add(new Entry(Technique.BIT_SEARCH, Aim.ANYWHERE, USUAL / 2,
                new BitSearch(bits, seeds.nextLong(), 0, Optional::empty)::restart));
        for (int i = 0; i < climbers; i++) {
            entries.add(new Entry(Technique.BIT_SEARCH, climbing(i), USUAL,
                    new BitSearch(bits, seeds.nextLong(), i, best)));
        }
        return entries;
    }

    /** The share of a complete search, which has little chance in a wide gap: it shrinks with the number of open k. */
    private static IntToDoubleFunction narrowing(double most, double least) {
        return open -> Math.max(least, most / open);
    }

    private static Aim climbing(int index) {
        return index % 2 == 0 ? Aim.UPWARD : Aim.DOWNWARD;
    }
}
