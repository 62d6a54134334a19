package org.bcoloring.site.pictures;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.bcoloring.audit.story.Frame;
import org.bcoloring.audit.story.Role;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;

/** What one panel shows, without any geometry. The panels of a figure number their vertices alike. */
final class Diagram {
    /** A color that has gone from one vertex to another. */
    record Arrow(int from, int to) {
    }

    final String label;
    final Graph g;
    final Map<Integer, String> letters = new TreeMap<>();
    final List<Arrow> arrows = new ArrayList<>();
    /** The vertices of a path whose edges stand out. */
    IntSet path = IntSet.EMPTY;
    /** The set Q of Section 4.3. */
    IntSet Q = IntSet.EMPTY;
    IntSet tight = IntSet.EMPTY;
    /** Sets of vertices that are framed together, each with its caption. */
    final Map<IntSet, String> boxes = new LinkedHashMap<>();
    /** What the key says of a role, where that is not the usual. */
    final Map<Role, String> meanings = new EnumMap<>(Role.class);

    private final Map<Role, IntSet> roles = new EnumMap<>(Role.class);
    private IntUnaryOperator color = v -> 0;

    Diagram(String label, Graph g) {
        this.label = label;
        this.g = g;
    }

    /** A step of an audit. */
    static Diagram of(String label, Graph g, Frame frame) {
        Diagram diagram = new Diagram(label, g).color(frame.colors()::color);
        frame.roles().forEach(diagram::mark);
        diagram.letters.putAll(frame.letters());
        return diagram;
    }

    /** A realization, with the pivots that it has. */
    static Diagram of(String label, Realization rho) {
        return new Diagram(label, rho.g()).color(rho.chiRho()::color).mark(Role.CORE, rho.instance().S())
                .mark(Role.CANDIDATE, rho.instance().K()).mark(Role.CHOSEN, rho.BRho())
                .mark(Role.PIVOT, Feasibility.pivots(rho)).markTight(rho.instance());
    }

    Diagram mark(Role role, IntSet vertices) {
        roles.merge(role, vertices, IntSet::union);
        return this;
    }

    Diagram mark(Role role, IntSet vertices, String meaning) {
        meanings.put(role, meaning);
        return mark(role, vertices);
    }

    /** Marks those of the candidates and the chosen vertices that are tight under the colors shown. */
    Diagram markTight(Instance instance) {
        tight = Excerpt.where(marked(Role.CANDIDATE).union(marked(Role.CHOSEN)), Specimen.coloring(instance, color)::isTight);
        return this;
    }

    Diagram without(Role role) {
        roles.remove(role);
        return this;
    }

    Diagram color(IntUnaryOperator colors) {
        color = colors;
        return this;
    }

    Diagram letter(int v, String letter) {
        letters.put(v, letter);
        return this;
    }

    /** Adds an arrow for each color whose chosen vertex differs. */
    Diagram moves(Realization before, Realization after) {
        for (int c : after.colors()) {
            if (before.vertex(c) != after.vertex(c)) {
                arrows.add(new Arrow(before.vertex(c), after.vertex(c)));
            }
        }
        return this;
    }

    /** The color of v, or 0. */
    int color(int v) {
        return color.applyAsInt(v);
    }

    IntSet marked(Role role) {
        return roles.getOrDefault(role, IntSet.EMPTY);
    }

    List<Role> rolesOf(int v) {
        return Stream.of(Role.values()).filter(role -> marked(role).contains(v)).toList();
    }

    /** Whether v may not share its place in the drawing with vertices like it. */
    boolean singlesOut(int v) {
        return letters.containsKey(v) || marked(Role.CORE).contains(v) || marked(Role.PIVOT).contains(v)
                || arrows.stream().anyMatch(arrow -> arrow.from() == v || arrow.to() == v);
    }
}
