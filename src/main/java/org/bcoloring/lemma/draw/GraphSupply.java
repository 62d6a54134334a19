package org.bcoloring.lemma.draw;

import java.util.Random;

/** Where one trial gets its graphs. */
public interface GraphSupply {
    /** Graphs that suit the statements of a section of the paper. */
    static GraphSupply forSection(int section) {
        return switch (section) {
            case 3 -> new NearCoClusters();
            case 4 -> new NearTrees();
            default -> new AnyGraphs();
        };
    }

    /** A new graph. */
    Sample fresh(Random random);

    /** A graph like one that it gave before. */
    Sample varied(Sample sample, Random random);

    /** Hears that the statement asks for so many colors where S has p vertices, to draw k at that bound. */
    default void learnBound(int p, int leastK) {
    }
}
