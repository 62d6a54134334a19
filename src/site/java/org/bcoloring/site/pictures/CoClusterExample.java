package org.bcoloring.site.pictures;

import static org.bcoloring.site.pictures.Specimen.confirm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bcoloring.audit.run.Audit;
import org.bcoloring.audit.story.Role;
import org.bcoloring.cocluster.CoClusterAlgorithm;
import org.bcoloring.cocluster.CoClusterInstance;
import org.bcoloring.cocluster.Selection;
import org.bcoloring.cocluster.SigmaColoring;
import org.bcoloring.cocluster.Signature;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.drawing.Point;
import org.bcoloring.graph.IntSet;
import org.bcoloring.solve.Algorithm;

/**
 * One run of Theorem 3.1 on ten vertices, for the worked example and for the figures of Section 3. The prose is about
 * this very run, so each part confirms what it says of it.
 */
final class CoClusterExample {
    private static final int K = 4;
    private static final int SEED = 1;
    private static final List<String> SETS = List.of("x₁ x₂ x₃", "y₁ y₂ y₃", "z₁ z₂");
    private static final List<String> SET_NAMES = List.of("X", "Y", "Z");
    private static final String VERTICES = "s t " + String.join(" ", SETS);
    /** Without the edges between the sets, which no picture has. */
    private static final Specimen DRAWN = Specimen.of(VERTICES + " x₁-s-x₂ y₁-s-y₂ s-z₁ x₃-t-y₃ t-z₂");
    private static final String EXAMPLE = " [The worked example](target/site/example-3.html) follows the whole run.";

    private final Recording audit;
    private final CoClusterInstance instance;
    private final Selection selection;
    private final SigmaColoring chi;
    private final SigmaColoring psi;
    /** Another minimal coloring of the same signature, and what Lemma 3.9 makes of it. */
    private final SigmaColoring other;
    private final SigmaColoring transferred;

    CoClusterExample(Path site) {
        Calls run = Calls.during(() -> algorithm().decide(K));
        audit = Recording.of("example-3", graph().named(),
                new Audit.Options(OptionalInt.of(K), Algorithm.CO_CLUSTER, SEED, false, Audit.BelowThreshold.TURN_AWAY), site);
        selection = run.first("Extension.extend").argument("selection", Selection.class);
        chi = selection.chi();
        instance = chi.instance();
        psi = (SigmaColoring) run.first("Extension.extend").result();
        other = run.first("Transfer.onto").argument("chi", SigmaColoring.class);
        transferred = (SigmaColoring) run.first("Transfer.onto").result();
    }

    private static Specimen graph() {
        List<String> edges = new ArrayList<>();
        for (int i = 0; i < SETS.size(); i++) {
            for (String u : String.join(" ", SETS.subList(0, i)).split(" ")) {
                Arrays.stream(SETS.get(i).split(" ")).filter(v -> !u.isEmpty()).forEach(v -> edges.add(u + "-" + v));
            }
        }
        return DRAWN.with(String.join(" ", edges));
    }

    private static CoClusterAlgorithm algorithm() {
        return CoClusterAlgorithm.of(graph().g(), Choices.seeded(SEED), Budget.UNLIMITED);
    }

    private static boolean has(SigmaColoring coloring, int... colors) {
        return Arrays.equals(coloring.coloring().toArray(), colors);
    }

    private void confirmTheRun() {
        confirm(instance.S().equals(DRAWN.set("s t")) && instance.setCount() == SETS.size()
                && IntStream.range(0, SETS.size()).allMatch(U -> instance.set(U).equals(DRAWN.set(SETS.get(U))))
                && instance.setsOfType(instance.setType(0)).equals(IntSet.of(0, 1)), "the sets, of which X and Y have one type");
        Signature sigma = chi.sigma();
        confirm(sigma.q() == 1 && sigma.tau(1).equals(instance.setType(0)) && sigma.lambda(1) == 1 && sigma.lambda(2) == 1
                && has(chi, 1, 2, 0, 0, 0, 2, 0, 1, 0, 0), "the signature and its minimal coloring");
        confirm(selection.subset().B().equals(instance.S()) && selection.C().equals(IntSet.of(0, 2))
                && Excerpt.where(instance.sets(), chi::isFlexible).equals(IntSet.of(1))
                && Excerpt.where(instance.sets(), selection.subset()::isCandidate).equals(selection.C()), "the selection");
        confirm(has(psi, 1, 2, 4, 4, 4, 2, 2, 1, 3, 3) && psi.hasSignature() && !psi.isMinimal()
                && Arrays.equals(audit.first("Extension").colors().toArray(), psi.coloring().toArray()), "the extension");
        confirm(has(other, 1, 2, 2, 0, 1, 0, 0, 0, 0, 0) && has(transferred, 1, 2, 2, 2, 1, 3, 3, 3, 4, 4), "the transfer");
        confirm(!algorithm().decide(K + 1).isYes(), "there is no b-coloring with one color more");
    }

    /** The figures at the statements. */
    List<Figure> figures() {
        confirmTheRun();
        return List.of(figure("Definition 3.2", "Two vertex-types and two set-types", List.of(types()), "Types", """
                Each vertex outside S has the type {s} or {t}. The sets X and Y have two of the first and one of the second, \
                so they have one set-type, and Z has another. With p = 2 the count stops at 3: a set with three vertices of a \
                type is not told from one with a thousand.""" + EXAMPLE),
                figure("Definition 3.5", "Two colorings with one signature",
                        List.of(colored("A minimal σ-coloring", chi), colored("A σ-coloring that is not minimal", psi)),
                        "Minimal coloring", """
                The signature colors s and t with 1 and 2. It sends both colors into one set of the type of X and Y: color 1 \
                onto the vertex-type {t}, and color 2 onto {s}. It does not say how many vertices get them, nor what the \
                colors above p = 2 do."""),
                figure("Lemma 3.9", "A transfer", transfer(), "Converse", """
                The b-coloring ψ has colors 1 and 2 in Y. The minimal coloring χ has the same signature, and has them in X. \
                These sets have one type, so they can trade places, and χ′ extends χ."""),
                figure("Definition 3.11", "Flexible sets and candidates", List.of(selected()), "Selection", """
                Both s and t see colors 1 and 2, so they are a candidate subset B. In Y, the only uncolored vertex has the \
                colored twin y₁. In X and in Z, both s and t have an uncolored neighbor, and every vertex sees colors 1 and \
                2 in Y."""),
                figure("Lemma 3.12", "The extension", List.of(selected(), extended()), "Extension", """
                With k = 4 there are two colors above p, and C consists of X and Z. Each takes one of them. In the flexible \
                set Y, the vertex y₂ copies its twin.""" + EXAMPLE));
    }

    Walkthrough walkthrough() {
        confirmTheRun();
        return new Walkthrough("example-3.html", "Co-cluster by example", "3", List.of(
                figure("", "The modulator", List.of(diagram("", SET_NAMES::get)), "Modulator", """
                Does this graph on ten vertices have a b-coloring with k = 4 colors? We follow one run of Theorem 3.1.

                Theorem 2.1 finds the modulator S = {s, t}. Without it, the graph consists of the independent sets X, Y and Z \
                with all edges between them. So no color is in two sets. Without S there would be just one b-coloring, with a \
                color for each set. More colors need S: one may stay there, or share a set with another and meet it in S."""),
                figure("", "Types", List.of(types()), "Types", """
                The vertex-type of a vertex is its neighborhood in S, here {s} or {t}. A set-type counts the vertices of each \
                type, and X and Y agree in that. From here on the algorithm speaks of types and not of vertices. That is why \
                its number of guesses does not grow with the graph."""),
                figure("", "A signature", List.of(diagram("", SET_NAMES::get).color(v -> chi.sigma().chi(v))), "Signature", """
                At most p = 2 colors occur in S, and a signature guesses all that they do. This one has five parts.

                | Part | Says |
                |---|---|
                | χ | s has color 1, and t has color 2. |
                | q = 1 | Outside S, these colors reach one set. |
                | τ | That set has the type of X and Y. |
                | λ | Both colors lie in it. |
                | ξ | Color 1 is on the vertex-type {t}, and color 2 on {s}. |"""),
                figure("", "A minimal coloring", List.of(colored("", chi)), "Minimal coloring", """
                Lemma 3.6 colors as few vertices as the signature asks for. It takes any set of the right type, here Y, and in \
                it one vertex for each color and vertex-type. The result is proper, so the signature is kept."""),
                figure("", "The b-vertices and the sets", List.of(selected()), "Selection", """
                Colors 1 and 2 need b-vertices, which must see both colors already. The run takes B = {s, t}.

                Now each set is examined by itself (Definition 3.11). Y is flexible: its uncolored vertex can copy a twin. \
                X and Z are not, so each needs a color above p. Both are candidates: a new color there is seen by s and by t, \
                and gets a b-vertex of its own. They are k − p = 2 sets, which is just what Lemma 3.12 asks for."""),
                figure("", "The answer is yes", List.of(extended()), "Extension", """
                X and Z take colors 4 and 3, and y₂ takes the color of its twin y₁. Now s and t see all four colors, and so \
                does every vertex of X and of Z."""),
                figure("", "Why one coloring is enough", transfer(), "Converse", """
                The run could as well have put colors 1 and 2 into X. Lemma 3.9 says that this never matters: if any \
                b-coloring has the signature, then every minimal coloring of it extends to one. Here ψ is carried over to such \
                another choice χ."""),
                new Figure("", "And if the answer is no?", List.of(), "", """
                Every b-coloring has a signature (Lemma 3.7). Whichever minimal coloring is built for it extends (Lemma 3.9), \
                and so has a B and a C (Lemma 3.12). So if no signature passes, there is no b-coloring. That is what happens \
                on this graph for k = 5.""", "")));
    }

    private Diagram diagram(String label, IntFunction<String> caption) {
        Diagram diagram = DRAWN.name(new Diagram(label, DRAWN.g()), VERTICES).mark(Role.CORE, instance.S());
        instance.sets().forEach(U -> diagram.boxes.put(instance.set(U), caption.apply(U)));
        return diagram;
    }

    private Diagram types() {
        return diagram("", U -> SET_NAMES.get(U) + ": type " + (instance.occurringTypes().indexOf(instance.setType(U)) + 1));
    }

    private Diagram colored(String label, SigmaColoring coloring) {
        return diagram(label, SET_NAMES::get).color(coloring::color);
    }

    private Diagram selected() {
        return diagram("χ, with B", U -> SET_NAMES.get(U) + (chi.isFlexible(U) ? ": flexible" : ": candidate")).color(chi::color)
                .mark(Role.CHOSEN, selection.subset().B(), "in B");
    }

    private Diagram extended() {
        return diagram("The b-coloring ψ", U -> SET_NAMES.get(U) + (selection.C().contains(U) ? ": in C" : "")).color(psi::color)
                .mark(Role.CHOSEN, selection.subset().B(), "in B");
    }

    private List<Diagram> transfer() {
        return List.of(colored("ψ", psi), colored("χ", other), colored("χ′", transferred));
    }

    /** S stands above a row of the sets. The link is to the first step of a stage. */
    private Figure figure(String statement, String title, List<Diagram> panels, String stage, String text) {
        List<Point> places = new ArrayList<>(List.of(new Point(105, -110), new Point(205, -110)));
        for (int v = places.size(); v < DRAWN.g().vertexCount(); v++) {
            places.add(new Point(36 * (v - instance.S().size()) + 24 * instance.setOf(v), 0));
        }
        return Plate.placed(panels, places).figure(statement, title, panels, text, audit.link(audit.first(stage)));
    }
}
