package org.bcoloring.site.pictures;

import static org.bcoloring.site.pictures.Specimen.confirm;

import java.util.List;
import org.bcoloring.audit.story.Role;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.graph.Traversal;
import org.bcoloring.preliminaries.DanglingPaths;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.preliminaries.Homomorphism;
import org.bcoloring.preliminaries.Modulator;
import org.bcoloring.preliminaries.ModulatorSearch;
import org.bcoloring.preliminaries.treewidth.VertexIntegrity;

/** The tools of Section 2, each run on a small graph. The marks are what the product returns. */
final class ToolFigures {
    private ToolFigures() {
    }

    static List<Figure> all() {
        return List.of(modulator(), danglingPaths(), twins(), integrity());
    }

    private static Figure figure(String statement, String title, List<Diagram> panels, String caption) {
        return Plate.of(panels, Excerpt.whole(panels)).figure(statement, title, panels, caption, "");
    }

    private static Figure modulator() {
        Specimen rest = Specimen.of("x₁-y₁-x₂-y₂-x₁");
        Specimen s = rest.with("x₁-s-y₁");
        Modulator found = ModulatorSearch.minimum(s.g(), 2, Choices.first(), Budget.UNLIMITED).orElseThrow();
        confirm(found.S().equals(s.set("s")) && found.setCount() == 2
                && found.set(found.setOf(s.vertex("x₁"))).equals(s.set("x₁ x₂")), "without s, two sets are left");
        return figure("Theorem 2.1", "A modulator", List.of(
                s.name(new Diagram("G", s.g()).mark(Role.CORE, found.S()), "x₁ x₂ y₁ y₂ s"),
                rest.name(new Diagram("G − S", rest.g()), "x₁ x₂ y₁ y₂")), """
                The vertices x₁ and x₂ are not adjacent, yet they are no twins: s tells them apart. So a modulator holds x₁, \
                x₂ or s, and here s is enough. What is left are the two sets {x₁, x₂} and {y₁, y₂}, with all edges between \
                them.""");
    }

    private static Figure danglingPaths() {
        Specimen s = Specimen.of("x-p1-p2-p3-y x-q1-q2-y x-r1-r2-r3-r4-y");
        IntSet S = DanglingPaths.junctions(s.g(), 0, Choices.first());
        Graph rest = s.g().induced(IntSet.range(0, s.g().vertexCount() - 1).minus(S));
        confirm(Traversal.feedbackEdgeNumber(s.g()) == 2 && S.containsAll(s.set("x y")), "S holds both branch vertices");
        return figure("Lemma 2.2", "Junctions and dangling paths",
                List.of(s.name(new Diagram("", s.g()).mark(Role.CORE, S), "x y")), """
                Two edges keep this graph from being a tree, so the lemma allows 8 vertices and 8 paths. The run takes %d \
                vertices: the branch vertices x and y, and the other ends of two feedback edges. They leave %d dangling \
                paths. Making those longer would change neither number."""
                .formatted(S.size(), rest.vertexCount() - rest.edgeCount()));
    }

    private static Figure twins() {
        Specimen H = Specimen.of("u-v-w-x-y-u");
        Specimen G = H.with("v-w′-x");
        BColoring chi = BColoring.of(H.g(), 3, new int[] {1, 2, 3, 1, 2});
        Homomorphism h = new Homomorphism(G.g(), H.g(), H.inOrder("u v w x y w"));
        BColoring psi = h.pullBack(chi);
        confirm(psi.color(G.vertex("w′")) == 3 && h.pushForward(psi, Choices.first()).color(H.vertex("w")) == 3,
                "the twin has the color of w");
        return figure("Lemma 2.3", "A twin, added or merged", List.of(
                G.name(new Diagram("G, colored by χ ∘ h", G.g()).color(psi::color), "v w w′ x"),
                H.name(new Diagram("H, colored by χ", H.g()).color(chi::color), "v w x")), """
                The map h takes the twins w and w′ to w, and every other vertex to itself. In both graphs v, w and x are \
                b-vertices of the three colors. The twin shows nobody a new color, so it can be added to H or merged away in \
                G.""");
    }

    private static Figure integrity() {
        Specimen s = Specimen.of("s-p1-p2 s-q1-q2-s s-r1-r2 s-t1-t2-s s+1");
        VertexIntegrity found = VertexIntegrity.of(s.g(), Budget.UNLIMITED);
        confirm(found.S().equals(s.set("s")) && found.value() == 3 && Degrees.candidates(s.g(), 4).equals(found.S()),
                "the integrity is 3, and only s has degree 3 or more");
        return figure("Proposition 2.5", "Vertex integrity 3", List.of(new Diagram("", s.g()).mark(Role.CORE, found.S())), """
                Deleting the one vertex of S leaves components of at most two vertices, so p = 1 + 2. A vertex outside S has \
                its neighbors in S and in its own component, which makes at most two. With k = 4 or more, only the vertex \
                of S could be a b-vertex.""");
    }
}
