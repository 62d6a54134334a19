package org.bcoloring.site.pictures;

import static org.bcoloring.site.pictures.Specimen.confirm;

import java.util.Comparator;
import java.util.List;
import org.bcoloring.audit.story.Role;
import org.bcoloring.contract.Choices;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.OuterPaths;
import org.bcoloring.feedbackedge.core.PivotDefinition;
import org.bcoloring.feedbackedge.core.ProfiledColoring;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.feedbackedge.plan.Safety;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Walks;

/**
 * An example and a near miss for the definitions of Section 4. Only the graph and the choice on it are given here. The
 * marks come from the product's predicates, which also have to confirm each claim of the caption.
 */
final class DefinitionFigures {
    private static final String EXAMPLE = "Example: ";
    private static final String MISS = "Near miss: ";

    private DefinitionFigures() {
    }

    static List<Figure> all() {
        return List.of(fenCore(), pivot(), redundancy(), link(), damage(), safe(), rhoPivot(), blocked());
    }

    private static Figure figure(String number, String title, Diagram example, Diagram miss, String caption) {
        List<Diagram> both = List.of(example, miss);
        return Plate.of(both, Excerpt.whole(both)).figure("Definition " + number, title, both, caption, "");
    }

    private static Figure fenCore() {
        Specimen s = Specimen.of("f-g-h-f g-x-p2-p3-p4-p5-p6-p7-y-h f+1 p4+1");
        Diagram example = outerPath(EXAMPLE + "a fen-core", s, s.set("f g h"));
        Diagram miss = outerPath(MISS + "one vertex more", s, s.set("f g h x"));
        confirm(OuterPaths.isFenCore(s.g(), s.set("f g h")) && example.path.size() - 1 == 7, "the triangle is a fen-core");
        confirm(!OuterPaths.isFenCore(s.g(), s.set("f g h x")) && miss.path.size() - 1 == 6, "with x it is none");
        return figure("4.2", "A fen-core", example, miss, """
                Each cycle has an edge inside the triangle S, although the long ones leave it. What they do outside is one \
                outer path of 7 edges, just long enough. So from any vertex on it, everything within a few steps looks like \
                a tree. Adding x to S leaves an outer path of 6 edges, and S is no fen-core any more: a larger set need not \
                be a better one.""");
    }

    /** The outer path that ends in y. */
    private static Diagram outerPath(String label, Specimen s, IntSet S) {
        Diagram diagram = s.name(new Diagram(label, s.g()).mark(Role.CORE, S), "x");
        diagram.path = Walks.pathsTo(s.g(), s.vertex("y"), S).stream().max(Comparator.comparingInt(IntSet::size))
                .orElseThrow().minus(S);
        return diagram;
    }

    private static Figure pivot() {
        Specimen s = Specimen.of("u-w-p w-q u-x-v u-y v+1 y+1");
        FenCore core = FenCore.of(s.g(), Choices.first());
        IntSet D = s.set("w p q x v y");
        int u = s.vertex("u");
        confirm(PivotDefinition.isPivot(core, u, D) && PivotDefinition.links(s.g(), u, D).equals(s.set("w x")), "u is a pivot");
        IntSet less = D.without(s.vertex("x"));
        confirm(!PivotDefinition.isPivot(core, u, less) && PivotDefinition.isPivot(core, u, less.without(s.vertex("v"))),
                "without x, u misses just v");
        return figure("4.6", "A pivot and its links", pivoted(EXAMPLE + "u is a D-pivot", s, core, D),
                pivoted(MISS + "x is not in D", s, core, less), """
                The vertex u reaches w, x and y in one step, and the rest of D in two, through w or x. These two are the \
                links; y has nothing of D behind it, and is none. Without x in D, the vertex v is still two steps from u, \
                but not through D, and u is no pivot.""");
    }

    private static Diagram pivoted(String label, Specimen s, FenCore core, IntSet D) {
        int u = s.vertex("u");
        return s.name(new Diagram(label, s.g()), "u v w x y").mark(Role.PIVOTED, D, "in D")
                .mark(Role.LINK, PivotDefinition.links(s.g(), u, D))
                .mark(Role.PIVOT, Excerpt.where(IntSet.of(u), v -> PivotDefinition.isPivot(core, v, D)));
    }

    private static Figure redundancy() {
        Specimen s = Specimen.of("v-p v-q v-r v+2");
        ProfiledColoring tight = s.coloring(5, "v p q r", 1, 2, 2, 3);
        ProfiledColoring spoilt = s.coloring(5, "v p q r", 1, 2, 2, 2);
        int v = s.vertex("v");
        confirm(s.coloring(5, "").redundancy(v) == 1 && tight.isTight(v) && tight.colorsMissingAround(v).equals(IntSet.of(4, 5)),
                "v starts with redundancy 1, and is tight after one repetition");
        confirm(spoilt.redundancy(v) == -1 && spoilt.colorsMissingAround(v).size() == 3, "v is no candidate after two");
        return figure("4.8", "Redundancy", s.name(candidates(EXAMPLE + "redundancy 0", tight), "v"),
                s.name(candidates(MISS + "redundancy −1", spoilt), "v"), """
                With k = 5, a b-vertex needs four neighbors. The vertex v has five, so it can afford one repeated color. In \
                the example that is spent on color 2: v is tight, and its two uncolored neighbors must take the missing \
                colors 4 and 5. After a second repetition, three colors are missing and two neighbors are left. Then v is \
                no candidate.""");
    }

    private static Diagram candidates(String label, ProfiledColoring psi) {
        return new Diagram(label, psi.g()).color(psi::color)
                .mark(Role.CANDIDATE, Excerpt.where(IntSet.range(0, psi.g().vertexCount() - 1), psi::isCandidate))
                .markTight(psi.instance());
    }

    private static Figure link() {
        Specimen s = Specimen.of("u-w-v w+1 u+1 v+1");
        Diagram example = linked(EXAMPLE + "w links u and v", s);
        Diagram miss = linked(MISS + "w is not tight", s.with("w+1"));
        confirm(example.marked(Role.LINK).equals(s.set("w")), "w is a link");
        confirm(miss.marked(Role.LINK).isEmpty() && miss.marked(Role.CANDIDATE).equals(s.set("w")), "w has a neighbor to spare");
        return figure("4.10", "A link", example, miss, """
                With k = 4, the candidate w has just the three neighbors that it needs. If it is to be a b-vertex, u cannot \
                take color 2, exactly as if u were adjacent to v. With a fourth neighbor, w can afford to see color 2 \
                twice, and links nothing.""");
    }

    private static Diagram linked(String label, Specimen s) {
        ProfiledColoring psi = s.coloring(4, "w v", 1, 2);
        return s.name(candidates(label, psi), "u v w").mark(Role.LINK, psi.links(s.vertex("u"), s.vertex("v")));
    }

    private static Figure damage() {
        Specimen s = Specimen.of("f-g-s-f f+1 g+1 s-w-v-x w+1 v+1 x+2");
        Realization damaged = s.realization(4, "f g s", 2, "v w");
        Realization sound = s.realization(4, "f g s", 2, "x w");
        int w = s.vertex("w");
        confirm(!damaged.isDamageFree() && !damaged.chiRho().isCandidate(w), "w is damaged");
        confirm(sound.isDamageFree() && sound.chiRho().isCandidate(w), "with color 3 on x it is not");
        IntSet link = sound.chi().links(s.vertex("s"), s.vertex("v"));
        return figure("4.13", "Damage", s.name(Diagram.of(EXAMPLE + "w is damaged", damaged), "s w v x").mark(Role.LINK, link),
                s.name(Diagram.of(MISS + "damage-free", sound), "s w v x").mark(Role.LINK, link), """
                Here k = 4. Color 3 is on the vertex s of the core, but its b-vertex is to be outside. If ρ puts it on v, \
                the tight link w sees color 3 twice and can never see all four, although it is chosen. One step farther \
                out, on x, the same color does no harm.""");
    }

    private static Figure safe() {
        Specimen s = Specimen.of("r-t-x-p t-y-z x+1 y+1 p+2 z+2");
        Realization near = s.realization(4, "", 0, "t x y p");
        Realization far = s.realization(4, "", 0, "t x z p");
        confirm(near.instance().core().SPlus().equals(s.set("r")) && Safety.isSafe(near, 0), "the nearest ones are 0-safe");
        confirm(Safety.leastSafe(far) == 2 && far.unchosen().equals(s.set("y")), "two colors lie beyond y");
        return figure("4.13", "Safeness", distances(EXAMPLE + "0-safe", s, near), distances(MISS + "only 2-safe", s, far), """
                This tree has five candidates for k = 4 colors, and S⁺ is its root. An unchosen candidate is colored last, \
                and has enough neighbors to see all k colors by then. Mostly it is chosen vertices farther from S⁺ that \
                color those neighbors early, so safeness counts them. None is farther out than z. If y is left out instead, \
                two are, those of colors 3 and 4. As long as that number is bounded, a large k leaves a color.""");
    }

    private static Diagram distances(String label, Specimen s, Realization rho) {
        return s.name(Diagram.of(label, rho), "y z").mark(Role.FOCUS, rho.unchosen())
                .letter(rho.instance().core().SPlus().get(0), "S⁺");
    }

    private static Figure rhoPivot() {
        Specimen s = Specimen.of("u-w-p u-x-v w+1 x+1 p+2 v+2");
        Realization stuck = s.realization(4, "", 0, "w p x v");
        Realization free = s.with("x+1").realization(4, "", 0, "w p x v");
        IntSet reached = free.chiRho().colorsOn(Feasibility.largestSet(free, s.vertex("u")));
        confirm(Feasibility.pivots(stuck).equals(s.set("u")), "no color is left for u");
        confirm(Feasibility.isPivotFree(free) && reached.equals(IntSet.of(1, 2, 3)), "with x loose, u may take color 4");
        return figure("4.22", "A ρ-pivot", reach(EXAMPLE + "no color for u", s, stuck), reach(MISS + "u may take 4", s, free),
                """
                Here k = 4. The vertex u cannot take color 1 or 3, which are next to it. Nor can it take 2 or 4, or the \
                tight link w or x would see that color twice. Give x one more neighbor, and it is no link: u may take \
                color 4.""");
    }

    private static Diagram reach(String label, Specimen s, Realization rho) {
        IntSet D = Feasibility.largestSet(rho, s.vertex("u"));
        return s.name(Diagram.of(label, rho), "u w x").mark(Role.PIVOTED, D)
                .mark(Role.LINK, PivotDefinition.links(rho.g(), s.vertex("u"), D));
    }

    private static Figure blocked() {
        Specimen s = Specimen.of("f-s-g-f f+1 s-v₁-u-v₂-z u-y y+2 z+2");
        Realization blocked = s.realization(4, "f s g", 1, "z y u");
        Realization open = blocked.swap(2, 3);
        confirm(Feasibility.isPivotFree(blocked) && Feasibility.blockedVertices(blocked).equals(s.set("u"))
                && Feasibility.blockingColors(blocked, s.vertex("u")).equals(IntSet.of(2)), "color 2 blocks u");
        confirm(Feasibility.isBlockFree(open) && open.chiRho().colorsMissingAround(s.vertex("u")).equals(IntSet.of(1, 3)),
                "after the swap nothing is blocked");
        return figure("4.22", "A blocked vertex", block(EXAMPLE + "2 blocks u", s, blocked), block(MISS + "block-free", s, open),
                """
                Here k = 4. The chosen vertex u lacks colors 1 and 2, and has two uncolored neighbors for them. But v₁ is \
                next to color 2 in the core, and v₂ is next to its b-vertex, so neither can take it. With colors 2 and 3 \
                exchanged outside the core, u lacks 1 and 3. Then v₁ can take 3, and v₂ can take 1.""");
    }

    private static Diagram block(String label, Specimen s, Realization rho) {
        return s.name(Diagram.of(label, rho), "u v₁ v₂").mark(Role.FOCUS, Feasibility.blockedVertices(rho));
    }
}
