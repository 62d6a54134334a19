package org.bcoloring.site.pictures;

import static org.bcoloring.site.pictures.Specimen.confirm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.bcoloring.audit.run.Audit;
import org.bcoloring.audit.story.Frame;
import org.bcoloring.audit.story.Role;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.feedbackedge.Threshold;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.plan.ColorPlan;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.IntSet;
import org.bcoloring.graph.Traversal;
import org.bcoloring.preliminaries.Degrees;

/**
 * One audit of a graph with 40 vertices, told from the core to the coloring. The prose is about this very run, so each
 * stop confirms what it says of it.
 */
final class Tour {
    private static final int K = 6;
    private static final Specimen GRAPH = Specimen.of("f-g-h-f s t g-a1-s-a2-z-a3-a4-t-a5-h f-u-w-x w-y "
            + "f+2 w+2 x+4 y+4 s+3 t+3 z+3 a4-b1-b2 b1+1 h+1");
    private static final String NAMES = "f g h s t z u w x y";

    private record Waypoint(String title, Diagram diagram, Frame frame, String text) {
    }

    private final Recording run;
    private final Realization first;
    private final Instance instance;
    private final List<Waypoint> stops = new ArrayList<>();

    private Tour(Recording run) {
        this.run = run;
        this.first = run.first("Realization").rho().orElseThrow();
        this.instance = first.instance();
    }

    static Walkthrough of(Path site) {
        Tour tour = new Tour(Recording.of("tour", GRAPH.named(), Audit.Options.of(K, 0, Audit.BelowThreshold.KEEP_GOING), site));
        tour.setUp();
        tour.choose();
        tour.removePivot();
        tour.extend();
        List<Diagram> all = tour.stops.stream().map(Waypoint::diagram).toList();
        Plate plate = Plate.of(all, Excerpt.whole(all));
        List<Figure> figures = new ArrayList<>(tour.stops.stream().map(stop -> plate.figure("", stop.title(),
                List.of(stop.diagram()), stop.text(), tour.run.link(stop.frame()))).toList());
        figures.add(new Figure("", "And if the answer is no?", List.of(), "", """
                The construction used only that the profile is not failing. So the algorithm says no only when every profile \
                fails, in one of the three ways of Definition 4.16. Each of them rules out any coloring that the profile \
                describes (Lemma 4.17), and every b-coloring is described by some profile, once its colors are renamed. \
                That argument needs no threshold. The figures at Definition 4.16 show each way to fail.

                Such a no need not be taken on trust. With `solve --certify`, the same reasons are written out as a \
                refutation, which speaks only of the graph, and a small checker follows it case by case.""", ""));
        return new Walkthrough("tour.html", "A guided tour", "4", figures);
    }

    private Diagram stop(String title, Frame frame, String text) {
        Diagram diagram = GRAPH.name(Diagram.of("", GRAPH.g(), frame), NAMES);
        if (!List.of("Resolve", "Finish").contains(frame.stage())) {
            diagram.markTight(instance);
        }
        stops.add(new Waypoint(title, diagram, frame, text));
        return diagram;
    }

    private static boolean is(IntSet vertices, String names) {
        return vertices.equals(GRAPH.set(names));
    }

    private void setUp() {
        int threshold = Threshold.CORE.leastK(instance.core());
        confirm(GRAPH.g().vertexCount() == 40 && Traversal.feedbackEdgeNumber(GRAPH.g()) == 2 && Degrees.mDegree(GRAPH.g()) == K
                && is(instance.S(), "f g h") && K < threshold, "the tour's graph and core");
        stop("The core", run.first("Core"), """
                Does this graph on 40 vertices have a b-coloring with k = 6 colors? We need a proper coloring in which each \
                color has a b-vertex, one that sees the five others. Every picture here is a step of one run of Algorithm 3.

                Two edges keep the graph from being a tree. Lemma 4.3 finds the fen-core S, here the triangle f, g, h, so \
                p = 3. The long cycle has an edge in S and is otherwise left outside. It is so long that near any vertex \
                outside S, the graph looks like a tree.

                The proof promises success only from k = %s = %d on, where a graph has hundreds of vertices. This one is \
                below that threshold. The steps are the same, but we will meet claims that are false here, and the coloring \
                is known to be right because it is checked.""".formatted(Threshold.CORE.formula(), threshold));
        confirm(is(instance.candidatesInCore(), "f") && is(instance.KStar(), "s t z w x y")
                && instance.K().equals(instance.KStar())
                && Excerpt.where(instance.K().with(GRAPH.vertex("f")), v -> GRAPH.g().degree(v) != K - 1).isEmpty(),
                "the tour has seven candidates, all tight");
        stop("The candidates", run.first("Candidates"), """
                A b-vertex needs five neighbors. Seven vertices have that many: f in the core, and s, t, w, x, y and z outside \
                it. Six of them must become b-vertices, so one is spare. Each has exactly five neighbors, which makes it \
                tight: to be a b-vertex, it must not see any color twice.""");
    }

    private void choose() {
        confirm(is(first.profile().B(), "f") && first.chi().color(GRAPH.vertex("g")) == 2
                && first.plan().colorsAt(ColorPlan.STAR).equals(IntSet.of(2, 3)), "the tour's profile and plan");
        stop("A profile and a plan", run.first("Plan"), """
                The core is the only place where the algorithm guesses. A profile colors S and says which of its vertices \
                will be b-vertices. This one colors the triangle 1, 2, 3 and has B = {f}. It is not failing \
                (Definition 4.16), so no other profile will be needed.

                Colors 2 and 3 occur in S but have no b-vertex there. A plan says where they get one: next to some vertex \
                of S, or away from S. No candidate outside S is next to it, so both go away from it. Colors 4, 5 and 6 are \
                free: they do not occur in S at all.""").without(Role.LINK);
        confirm(is(IntSet.of(first.vertex(2), first.vertex(3)), "s t") && is(first.unchosen(), "z") && first.isDamageFree(),
                "the tour's first realization");
        stop("Choosing the b-vertices", run.first("Realization"), """
                Algorithm 1 turns the plan into a realization, which names a candidate for each color. Colors 2 and 3 go to \
                s and t, where no chosen vertex sees them a second time. The free colors take the candidates nearest to the \
                core, which are w, x and y. The farthest one, z, is left over. That is deliberate: with no chosen vertex \
                beyond it, z will be easy to color at the end.""").without(Role.LINK).without(Role.PIVOT);
    }

    private void removePivot() {
        Frame pivot = run.first("Pivot");
        confirm(is(pivot.marked(Role.PIVOT), "u") && is(pivot.marked(Role.LINK), "f w") && first.vertex(4) == GRAPH.vertex("w"),
                "the tour's pivot");
        stop("A pivot", pivot, """
                Try to color u. Colors 1 and 4 are next to it. With 2 or 3, the tight vertex f would see that color twice, \
                and with 5 or 6 the tight vertex w would. So f and w are links, and between them they bar all six colors. \
                The vertex u is a pivot, and this choice of b-vertices cannot be completed.""");
        Frame swap = run.first(Frame::moves);
        Realization rho = swap.rho().orElseThrow();
        int u = GRAPH.vertex("u");
        confirm(run.frames().stream().filter(Frame::moves).count() == 1 && Feasibility.isFeasible(rho)
                && rho.vertex(4) == GRAPH.vertex("s") && rho.vertex(2) == GRAPH.vertex("w")
                && Recording.colorsLeftFor(u, rho).equals("color 4"), "one swap removes the tour's pivot");
        stop("Removing the pivot", swap, """
                The chosen vertex s is out of reach of u. That did not help, because its color 2 has a second vertex in the \
                core, behind f. A free color has no second vertex. So Lemma 4.38 swaps colors 2 and 4: now u meets color 2 \
                on both sides, and color 4 on neither. It may take 4.

                This is the main idea of Section 4.3: get one free color out of the pivot's reach. If no chosen vertex were \
                out there, the color would shift to an unchosen candidate such as z (Lemma 4.41). If there were none of \
                those either, a link would be given up, which puts what lies behind it out of reach (Lemma 4.40). The hard \
                part is to show that the move does no damage and makes no new pivot.%s

                No vertex is blocked either, so the realization is feasible. No color moves any more."""
                .formatted(gaveWay("Pivot").isEmpty() ? "" : " That takes a larger k, so the run-time checks note as false: "
                        + gaveWay("Pivot") + ". The swap works all the same.")).moves(first, rho);
    }

    /** The statements and claims that are false in a stage. */
    private String gaveWay(String stage) {
        return run.frames().stream().filter(frame -> frame.stage().equals(stage)).flatMap(frame -> frame.gaveWay().stream())
                .distinct().collect(Collectors.joining("; "));
    }

    private void extend() {
        List<Frame> calls = run.frames().stream().filter(frame -> frame.stage().equals("Resolve") && frame.gaveWay().isEmpty()
                && !frame.marked(Role.FOCUS).isEmpty()).toList();
        confirm(!gaveWay("Resolve").isEmpty() && calls.size() == K && is(calls.get(0).marked(Role.FOCUS), "f")
                && calls.get(0).colors().color(GRAPH.vertex("u")) == 4, "the tour resolves f first");
        stop("The first b-vertex", calls.get(0), """
                Algorithm 2 now makes the chosen vertices b-vertices, one at a time. To resolve one is to match the colors \
                that it lacks to its uncolored neighbors. The vertex f lacks 4, 5 and 6. Its neighbor u can only take 4, and \
                the two leaves take the others.

                Here the small k shows. To prove that every such matching exists, the paper counts on most chosen vertices \
                having many colors still to get. With six colors none has, and the run-time checks note what gives \
                way: %s. The matchings exist all the same.""".formatted(gaveWay("Resolve")));
        stop("The other b-vertices", calls.get(K - 1), """
                The other five follow, outward from the core. In that order, whatever is already colored near a vertex came \
                from the side of S, and a vertex has at most two such sides. So little is ever in the way (Lemma 4.44). Each \
                chosen vertex now sees all six colors.""").without(Role.FOCUS);
        Frame finish = run.first("Finish");
        confirm(BColoring.check(GRAPH.g(), K, finish.colors().toArray()).isPresent(), "the tour ends in a b-coloring");
        stop("The rest", finish, """
                What is left only has to be colored properly, which Lemma 4.49 does greedily, again outward. A vertex with \
                fewer than five neighbors always finds a color. So does the unchosen candidate z, because few of its \
                neighbors are colored before it. This is a b-coloring with 6 colors, and the checker accepts it.""");
    }
}
