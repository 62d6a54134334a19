package org.bcoloring.generate;

import java.util.List;
import java.util.stream.Stream;
import org.bcoloring.graph.Graph;

/** A case of a constructive proof, with a graph that leads into it. Its {@code toString} is the name of the case. */
public interface ProofCase {
    /** Those of Section 3, then those of Section 4. */
    static List<ProofCase> all() {
        return Stream.<ProofCase>concat(Stream.of(CoClusterWitness.values()), Stream.of(Witness.values())).toList();
    }

    /** The statement and its case. */
    String description();

    /** The graph. */
    Graph graph();

    /** The arguments of {@code bcolor} with which the case is taken, where FILE stands for the graph. */
    String command();
}
