package org.bcoloring.site.pictures;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bcoloring.audit.run.Audit;
import org.bcoloring.audit.story.Frame;
import org.bcoloring.audit.story.Role;
import org.bcoloring.contract.Choices;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.extension.ExceptionalVertex;
import org.bcoloring.feedbackedge.pivot.RhoPivot;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.io.NamedGraph;

/**
 * One case of a proof, before and after, from the audit of its witness. The title and the lesson, which speak of the case
 * and not of the run, are in {@code cases.md}.
 */
final class CaseFigures {
    private static final List<String> LESSONS = lessons();

    private final Witness witness;
    private final Graph g;
    private final Instance instance;
    private final Recording run;
    /** The first frame that took the case. */
    private final int taken;

    private CaseFigures(Witness witness, Graph g, Recording run) {
        this.witness = witness;
        this.g = g;
        this.instance = new Instance(FenCore.of(g, Choices.seeded(witness.seed())), witness.k());
        this.run = run;
        this.taken = run.find(0, frame -> frame.cases().contains(witness.toString()));
    }

    static Figure of(Witness witness, Path site) {
        Graph g = witness.graph();
        return new CaseFigures(witness, g, Recording.of(witness.toString(), NamedGraph.numbered(g, 1),
                Audit.Options.of(witness.k(), witness.seed(), Audit.BelowThreshold.TURN_AWAY), site)).figure();
    }

    private static List<String> lessons() {
        try (InputStream in = CaseFigures.class.getResourceAsStream("cases.md")) {
            if (in == null) {
                throw new IllegalStateException("cases.md is not on the class path");
            }
            return Arrays.asList(new String(in.readAllBytes(), UTF_8).split("(?m)^## "));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Figure figure() {
        Frame frame = run.frames().get(taken);
        return switch (frame.stage()) {
            case "Profile" -> failing(frame);
            case "Realization" -> critical(frame);
            case "Pivot", "Unblocking" -> moves();
            case "Resolve" -> resolved(frame);
            default -> figure(List.of(diagram("Before", run.frames().get(taken - 1)).without(Role.FOCUS)
                    .mark(Role.FOCUS, frame.marked(Role.FOCUS)), diagram("After", frame)), frame, "");
        };
    }

    private Diagram diagram(String label, Frame frame) {
        return Diagram.of(label, g, frame).markTight(instance);
    }

    /** Too few candidates are seen before anything is guessed, so there is no "after". */
    private Figure failing(Frame frame) {
        String count = frame.marked(Role.CANDIDATE).size() + " candidates for " + witness.k() + " colors";
        return figure(witness == Witness.CANDIDATE_FAILING ? List.of(diagram(count, frame))
                : List.of(diagram("Before: " + count, run.first("Candidates")), diagram("After: a profile fails", frame)),
                frame, "");
    }

    /** The vertex v of the critical color, and its link w. */
    private Figure critical(Frame frame) {
        Realization rho = frame.rho().orElseThrow();
        int c = rho.plan().criticalColors().get(0);
        int w = rho.chi().links(rho.chi().colorClass(c).get(0), rho.vertex(c)).get(0);
        Specimen.confirm(rho.unchosen().contains(w), "the link of the critical color is unchosen");
        List<Diagram> both = List.of(diagram("Before: the plan", run.first("Plan")),
                diagram("After: the realization", frame).mark(Role.LINK, IntSet.of(w)));
        both.forEach(diagram -> diagram.letter(rho.vertex(c), "v").letter(w, "w"));
        return figure(both, frame, " The critical color is " + c + ".");
    }

    /** From before the case's first move until the pivot is free. The swap of Lemma 4.36 only prepares for that. */
    private Figure moves() {
        boolean preparing = witness == Witness.ALL_INFLUENCED;
        int first = run.find(taken, frame -> frame.moves()
                && preparing == frame.cases().contains(Witness.ALL_INFLUENCED.toString()));
        Frame before = run.frames().get(first - 1);
        IntSet pivots = before.marked(Role.PIVOT);
        int last = preparing ? first : run.find(first, frame -> frame.moves() && !frame.marked(Role.PIVOT).meets(pivots));
        Realization rho = before.rho().orElseThrow();
        Realization rhoPrime = run.frames().get(last).rho().orElseThrow();
        Specimen.confirm(!pivots.isEmpty() || !Feasibility.isBlockFree(rho) && Feasibility.isBlockFree(rhoPrime),
                "the swap removes a block");
        Specimen.confirm(Feasibility.isPivotFree(rhoPrime) != (preparing || witness == Witness.SPARE_BEHIND_LINK),
                "a pivot is left just where the lesson on " + witness + " says so");
        List<Frame> told = run.frames().subList(preparing ? last : Math.min(taken, first - 1), last + 1);
        Map<Integer, String> letters = new TreeMap<>();
        told.forEach(frame -> frame.letters().forEach(letters::putIfAbsent));
        List<Diagram> both = List.of(
                diagram("Before", before).without(Role.FOCUS).mark(Role.FOCUS, told.get(0).marked(Role.FOCUS)),
                diagram("After", run.frames().get(last)).without(Role.FOCUS).moves(rho, rhoPrime));
        for (Diagram diagram : both) {
            diagram.letters.clear();
            diagram.letters.putAll(letters);
            diagram.Q = pivots.isEmpty() ? IntSet.EMPTY : new RhoPivot(rho, pivots.get(0)).Q();
            if (witness == Witness.SECOND_PIVOT) {
                diagram.meanings.put(Role.PIVOTED, "within reach of u′");
            }
        }
        String moves = IntStream.rangeClosed(first, last).filter(i -> run.frames().get(i).moves()).mapToObj(this::move)
                .collect(Collectors.joining(", then "));
        return figure(both, run.frames().get(first),
                (pivots.isEmpty() ? "" : outsideQ(new RhoPivot(rho, pivots.get(0)), letters)) + " The run " + moves + "."
                + (pivots.isEmpty() ? "" : " Afterwards " + letters.get(pivots.get(0)) + fate(pivots.get(0), rhoPrime) + "."));
    }

    /** The candidates outside Q decide the case. */
    private static String outsideQ(RhoPivot pivot, Map<Integer, String> letters) {
        IntSet outside = pivot.K().minus(pivot.Q());
        if (outside.isEmpty()) {
            return " Before, every candidate is in Q.";
        }
        int chosen = outside.intersect(pivot.rho().range()).size();
        if (outside.size() == 1) {
            return " Before, the only candidate outside Q is "
                    + letters.getOrDefault(outside.get(0), chosen == 1 ? "a chosen one" : "an unchosen one") + ".";
        }
        return " Before, Q misses " + outside.size() + " of the candidates, " + chosen + " of them chosen.";
    }

    /** As in "swaps colors 2 and 5". */
    private String move(int frame) {
        Realization from = run.frames().get(frame - 1).rho().orElseThrow();
        Realization to = run.frames().get(frame).rho().orElseThrow();
        IntSet moved = Excerpt.where(to.colors(), c -> from.vertex(c) != to.vertex(c));
        return moved.size() == 1 ? "shifts color " + moved.get(0) : "swaps colors " + moved.get(0) + " and " + moved.get(1);
    }

    private static String fate(int u, Realization rho) {
        return rho.SRho().contains(u) ? " has color " + rho.chiRho().color(u)
                : Feasibility.pivots(rho).contains(u) ? " is still a pivot" : " may take " + Recording.colorsLeftFor(u, rho);
    }

    /** The exceptional vertex u, and as v each vertex for which nearly every color is barred. */
    private Figure resolved(Frame frame) {
        Frame feasible = run.first("Feasible");
        Realization rho = feasible.rho().orElseThrow();
        int u = frame.marked(Role.FOCUS).get(0);
        IntSet surrounded = witness == Witness.EXCEPTIONAL_CROWDED || witness == Witness.START_CENTRAL ? IntSet.EMPTY
                : ExceptionalVertex.surrounded(rho).intersect(g.neighbors(u));
        List<Diagram> both = List.of(diagram("Before", feasible).without(Role.LINK), diagram("After Resolve(u)", frame));
        for (Diagram diagram : both) {
            diagram.mark(Role.FOCUS, IntSet.of(u)).letter(u, "u");
            surrounded.forEach(v -> diagram.letter(v, "v"));
        }
        return figure(both, frame, "");
    }

    private Figure figure(List<Diagram> panels, Frame linked, String outcome) {
        Optional<String[]> lesson = LESSONS.stream().filter(text -> text.startsWith(witness + ": ")).findFirst()
                .map(text -> text.substring(text.indexOf(' ') + 1).split("\\R", 2));
        String[] titleAndText = lesson.orElseThrow(() -> new IllegalStateException("cases.md has no lesson on " + witness));
        String statement = witness.description().replaceFirst("^(\\w+ \\d+(\\.\\d+)?).*", "$1");
        return Plate.of(panels, Excerpt.cutDown(panels)).figure(statement, titleAndText[0], panels, titleAndText[1].strip()
                + "\n\nThis is the witness `" + witness + "`, with k = " + witness.k() + " and p = "
                + linked.marked(Role.CORE).size() + "." + outcome, run.link(linked));
    }
}
