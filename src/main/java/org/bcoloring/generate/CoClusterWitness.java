package org.bcoloring.generate;

import java.util.Locale;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;

/**
 * An instance for each case of the constructive proofs of Section 3. The modulator is the vertex 0, and each set is written
 * as a word, with a 1 for each of its vertices that is adjacent to 0.
 */
public enum CoClusterWitness implements ProofCase {
    TRANSFER_TO_SAME_COLOR("Lemma 3.9: a vertex that the minimal coloring colors", 2, "0 0"),
    TRANSFER_TO_COLOR_ABOVE_P("Lemma 3.9: an uncolored vertex with a twin of a color above p", 2, "01"),
    TRANSFER_TO_ANY_TWIN("Lemma 3.9: an uncolored vertex with no such twin", 2, "01 00"),
    TRANSFER_TO_VACATED_SET("Lemma 3.9: a set that only the b-coloring uses", "3.9", 2, "0 0"),
    CANDIDATE_SET_TAKES_NEW_COLOR("Lemma 3.12: a set in C", 2, "0 0"),
    FLEXIBLE_SET_COPIES_TWINS("Lemma 3.12: a set outside C", 2, "0 0"),
    MORE_SETS_THAN_COLORS("Theorem 3.1: k is too small for the sets", 1, "0 0"),
    MORE_NEW_COLORS_THAN_SETS("Theorem 3.1: k - p is too large for the sets", 4, "0 0"),
    NO_SIGNATURE_ACCEPTED("Theorem 3.1: every signature fails", 3, "0 0"),
    MINIMAL_COLORING_IMPROPER("Theorem 3.1: the minimal coloring is not proper", "3.1", 1, "01"),
    SET_NEITHER_FLEXIBLE_NOR_CANDIDATE("Theorem 3.1: a set fits neither in C nor outside it", 2, "0 0"),
    TOO_MANY_INFLEXIBLE_SETS("Theorem 3.1: more than k - p sets would have to be in C", "3.1", 1, "01"),
    TOO_FEW_CANDIDATE_SETS("Theorem 3.1: fewer than k - p sets can be in C", "3.1", 3, "0 0"),
    MORE_NEEDY_SETS_THAN_COLORS("Theorem 3.1, our search: too many sets need a color of S", 3, "011 0"),
    COLORS_CANNOT_BE_PLACED("Theorem 3.1, our search: the colors of S fit into no sets", 1, "01");

    private final String description;
    private final String command;
    private final String sets;

    /** A case that the algorithm takes. */
    CoClusterWitness(String description, int k, String sets) {
        this.description = description;
        this.command = "audit FILE -k " + k + " --algorithm co-cluster";
        this.sets = sets;
    }

    /** A case that the search for a signature avoids, so that only a trial of the statement takes it. */
    CoClusterWitness(String description, String statement, int k, String sets) {
        this.description = description;
        this.command = "lemma " + statement + " --on FILE -k " + k;
        this.sets = sets;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public String command() {
        return command;
    }

    @Override
    public Graph graph() {
        GraphBuilder graph = new GraphBuilder(1);
        for (String set : sets.split(" ")) {
            int first = graph.vertexCount();
            for (char type : set.toCharArray()) {
                int v = graph.addVertex();
                for (int u = type == '1' ? 0 : 1; u < first; u++) {
                    graph.addEdge(u, v);
                }
            }
        }
        return graph.build();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
