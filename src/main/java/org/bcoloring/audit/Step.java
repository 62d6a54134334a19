package org.bcoloring.audit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.IntSet;

/** One moment of a run: what is said about it, and what the drawing shows. A narrator fills it in, once. */
final class Step {
    /** A color that goes from one vertex to another. */
    record Move(int color, int from, int to) {
    }

    final String stage;
    final String title;
    /** The marked methods whose statements and contracts belong beside the step, the main one first. */
    final List<String> members;
    /** The cases of the proof that were taken since the step before. */
    final List<String> cases;
    final List<String> sentences = new ArrayList<>();
    /** A table below the sentences, its heading first. */
    final List<List<String>> rows = new ArrayList<>();
    final Map<Role, IntSet> roles = new EnumMap<>(Role.class);
    /** The proof's letters for some vertices. */
    final Map<Integer, String> letters = new LinkedHashMap<>();
    /** A word on some of the sets of a co-cluster, by their numbers. */
    final Map<Integer, String> setNotes = new LinkedHashMap<>();
    final List<Move> moves = new ArrayList<>();
    /** The vertices that get a color, and those colors by index. */
    IntSet colored = IntSet.EMPTY;
    int[] colors = {};
    /** Whether the other vertices keep the colors of the step before. */
    boolean keepsColors;
    /** Whether one line of text will do. */
    boolean brief;
    Optional<Likeness> likeness = Optional.empty();
    /** The node of the {@link TableTree} that it is about. */
    Optional<Integer> node = Optional.empty();
    /** The statement that gives way here. */
    Optional<Violation> violation = Optional.empty();
    Optional<Realization> rho = Optional.empty();
    /** Calls of definitions that the algorithm itself makes only inside contracts, where they are not checked. */
    final List<Runnable> definitions = new ArrayList<>();

    Step(String stage, String title, List<String> members, List<String> cases) {
        this.stage = stage;
        this.title = title;
        this.members = members;
        this.cases = cases;
    }

    Step say(String sentence) {
        sentences.add(sentence);
        return this;
    }

    Step sayIf(boolean condition, String sentence) {
        return condition ? say(sentence) : this;
    }

    Step evaluate(Runnable definition) {
        definitions.add(definition);
        return this;
    }

    Step mark(Role role, IntSet vertices) {
        roles.merge(role, vertices, IntSet::union);
        return this;
    }

    IntSet marked(Role role) {
        return roles.getOrDefault(role, IntSet.EMPTY);
    }

    Step like(Likeness kind) {
        likeness = Optional.of(kind);
        return this;
    }

    Step inBrief() {
        brief = true;
        return this;
    }

    Step at(int t) {
        node = Optional.of(t);
        return this;
    }

    /** Takes the marks of another step, and keeps the colors that there are. */
    Step onPictureOf(Step other) {
        roles.putAll(other.roles);
        letters.putAll(other.letters);
        setNotes.putAll(other.setNotes);
        node = other.node;
        keepsColors = true;
        return this;
    }

    Step letter(int v, String letter) {
        letters.merge(v, letter, (first, second) -> first + " = " + second);
        return this;
    }

    Step color(IntSet vertices, IntUnaryOperator color) {
        colored = vertices;
        colors = new int[vertices.size()];
        for (int i = 0; i < colors.length; i++) {
            colors[i] = color.applyAsInt(vertices.get(i));
        }
        return this;
    }
}
