package org.bcoloring.site.pictures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.bcoloring.contract.Choices;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.core.ProfiledColoring;
import org.bcoloring.feedbackedge.core.SparseColoring;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.graph.IntSet;
import org.bcoloring.io.NamedGraph;

/**
 * A small input graph. Its text is a list of words: a path such as "u-v-w", or "v+2" for two leaves at v. The vertices are
 * numbered as they first occur, so adding words keeps the numbers.
 */
record Specimen(String text, NamedGraph named) {
    static Specimen of(String text) {
        List<String> names = new ArrayList<>();
        GraphBuilder builder = new GraphBuilder(0);
        for (String word : text.split(" ")) {
            String[] stemAndLeaves = word.split("\\+");
            int last = -1;
            for (String name : stemAndLeaves[0].split("-")) {
                if (!names.contains(name)) {
                    names.add(name);
                    builder.addVertex();
                }
                if (last >= 0) {
                    builder.addEdge(last, names.indexOf(name));
                }
                last = names.indexOf(name);
            }
            for (int i = stemAndLeaves.length == 1 ? 0 : Integer.parseInt(stemAndLeaves[1]); i > 0; i--) {
                names.add(Integer.toString(names.size()));
                builder.addEdge(last, builder.addVertex());
            }
        }
        return new Specimen(text, NamedGraph.of(builder.build(), names));
    }

    /** Fails the build if the code does not bear out what a caption says. */
    static void confirm(boolean holds, String claim) {
        if (!holds) {
            throw new IllegalStateException("a picture's caption is false: " + claim);
        }
    }

    Specimen with(String words) {
        return of(text + " " + words);
    }

    Graph g() {
        return named.graph();
    }

    int vertex(String name) {
        return named.vertex(name);
    }

    /** The vertices with some names, which spaces separate. */
    int[] inOrder(String names) {
        return Arrays.stream(names.split(" ")).filter(name -> !name.isEmpty()).mapToInt(this::vertex).toArray();
    }

    IntSet set(String names) {
        return IntSet.of(inOrder(names));
    }

    /** As in "u, v, w". */
    String names(IntSet vertices) {
        return Arrays.stream(vertices.toArray()).mapToObj(named::name).collect(Collectors.joining(", "));
    }

    /** Writes some of the names into a diagram. */
    Diagram name(Diagram diagram, String names) {
        set(names).forEach(v -> diagram.letter(v, named.name(v)));
        return diagram;
    }

    /** With the fen-core of Lemma 4.3. */
    Instance instance(int k) {
        return new Instance(FenCore.of(g(), Choices.first()), k);
    }

    /** The realization that colors S with 1, 2 and so on, has the first b of those in B, and chooses some vertices. */
    Realization realization(int k, String S, int b, String chosen) {
        Profile zeta = new Profile(new SparseColoring(instance(k), IntSet.of(Arrays.copyOf(inOrder(S), b))).with(1, inOrder(S)));
        return new Realization(zeta, inOrder(chosen));
    }

    /** A partial coloring with B empty, in which the named vertices get the given colors. */
    ProfiledColoring coloring(int k, String names, int... colors) {
        int[] all = new int[g().vertexCount()];
        for (int i = 0; i < colors.length; i++) {
            all[inOrder(names)[i]] = colors[i];
        }
        return coloring(instance(k), v -> all[v]);
    }

    /** Any partial coloring, with B empty. */
    static ProfiledColoring coloring(Instance instance, IntUnaryOperator colors) {
        return new ProfiledColoring(instance, IntSet.EMPTY) {
            @Override
            public int color(int v) {
                return colors.applyAsInt(v);
            }

            @Override
            public IntSet coloredNeighbors(int v) {
                return Excerpt.where(g().neighbors(v), w -> color(w) > 0);
            }
        };
    }
}
