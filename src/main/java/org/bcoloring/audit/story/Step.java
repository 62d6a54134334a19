package org.bcoloring.audit.story;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.IntSet;

/** One moment of a run: what is said about it, and what the drawing shows. A narrator fills it in, once. */
public final class Step {
    /** A color that goes from one vertex to another. */
    public record Move(int color, int from, int to) {
    }

    private final String stage;
    private final String title;
    private final List<String> members;
    private final List<String> cases;
    private final Map<String, CallRecord> calls = new HashMap<>();
    private final List<Runnable> definitions = new ArrayList<>();
    private final List<String> sentences = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();
    private final Map<Role, IntSet> roles = new EnumMap<>(Role.class);
    private final Map<Integer, String> letters = new LinkedHashMap<>();
    private final Map<Integer, String> setNotes = new LinkedHashMap<>();
    private final List<Move> moves = new ArrayList<>();
    private String setting = "";
    private IntSet Q = IntSet.EMPTY;
    private IntSet tight = IntSet.EMPTY;
    private IntSet colored = IntSet.EMPTY;
    private int[] colors = {};
    private boolean keepsColors;
    private boolean brief;
    private Optional<Likeness> likeness = Optional.empty();
    private Optional<Integer> node = Optional.empty();
    private Optional<Violation> violation = Optional.empty();
    private Optional<Realization> rho = Optional.empty();

    /** A step that belongs to no story yet. */
    public Step(String stage, String title, List<String> members, List<String> cases) {
        this.stage = stage;
        this.title = title;
        this.members = members;
        this.cases = cases;
    }

    public String stage() {
        return stage;
    }

    public String title() {
        return title;
    }

    /** The marked methods whose statements and contracts belong beside the step, the main one first. */
    public List<String> members() {
        return members;
    }

    /** The cases of the proof that were taken since the step before. */
    public List<String> cases() {
        return cases;
    }

    /** The call of one of its members that the step is about, if it is about a single one. */
    public Optional<CallRecord> call(String member) {
        return Optional.ofNullable(calls.get(member));
    }

    public Step about(CallRecord call) {
        calls.put(call.member(), call.keep());
        return this;
    }

    /** Calls of definitions on the step's own objects, which the algorithm may make only inside contracts, unchecked. */
    List<Runnable> definitions() {
        return definitions;
    }

    public Step evaluate(Runnable definition) {
        definitions.add(definition);
        return this;
    }

    public List<String> sentences() {
        return List.copyOf(sentences);
    }

    public Step say(String sentence) {
        sentences.add(sentence);
        return this;
    }

    public Step sayIf(boolean condition, String sentence) {
        return condition ? say(sentence) : this;
    }

    /** A table below the sentences, its heading first. */
    public List<List<String>> rows() {
        return List.copyOf(rows);
    }

    public Step row(List<String> cells) {
        rows.add(cells);
        return this;
    }

    /** The values that the statements take for granted, such as k and p, a line each. */
    public String setting() {
        return setting;
    }

    public Step setIn(String values) {
        setting = values;
        return this;
    }

    public Map<Role, IntSet> roles() {
        return Collections.unmodifiableMap(roles);
    }

    public IntSet marked(Role role) {
        return roles.getOrDefault(role, IntSet.EMPTY);
    }

    public Step mark(Role role, IntSet vertices) {
        roles.merge(role, vertices, IntSet::union);
        return this;
    }

    public Step unmark(Role role) {
        roles.remove(role);
        return this;
    }

    /** The set Q of the pivot. */
    public IntSet Q() {
        return Q;
    }

    public Step markQ(IntSet vertices) {
        Q = vertices;
        return this;
    }

    /** The vertices of K⁺ that are tight under the colors shown. */
    public IntSet tight() {
        return tight;
    }

    public Step markTight(IntSet vertices) {
        tight = vertices;
        return this;
    }

    /** The proof's letters for some vertices. */
    public Map<Integer, String> letters() {
        return Collections.unmodifiableMap(letters);
    }

    public Step letter(int v, String letter) {
        letters.merge(v, letter, (first, second) -> first + " = " + second);
        return this;
    }

    public Step withoutLetters() {
        letters.clear();
        return this;
    }

    /** A word on some of the sets of a co-cluster, by their numbers. */
    public Map<Integer, String> setNotes() {
        return Collections.unmodifiableMap(setNotes);
    }

    public Step noteSet(int U, String word) {
        setNotes.put(U, word);
        return this;
    }

    public List<Move> moves() {
        return List.copyOf(moves);
    }

    public Step move(int color, int from, int to) {
        moves.add(new Move(color, from, to));
        return this;
    }

    /** The vertices that get a color. */
    public IntSet colored() {
        return colored;
    }

    /** The color of one of those. */
    public int colorOf(int v) {
        return colors[colored.indexOf(v)];
    }

    public Step color(IntSet vertices, IntUnaryOperator color) {
        colored = vertices;
        colors = IntStream.of(vertices.toArray()).map(color).toArray();
        return this;
    }

    /** Whether the other vertices keep the colors of the step before. */
    public boolean keepsColors() {
        return keepsColors;
    }

    public Step keepingColors() {
        keepsColors = true;
        return this;
    }

    /** Whether one line of text will do. */
    public boolean isBrief() {
        return brief;
    }

    public Step inBrief() {
        brief = true;
        return this;
    }

    Optional<Likeness> likeness() {
        return likeness;
    }

    public Step like(Likeness kind) {
        likeness = Optional.of(kind);
        return this;
    }

    /** The node of the nice decomposition that it is about. */
    public Optional<Integer> node() {
        return node;
    }

    public Step at(int t) {
        node = Optional.of(t);
        return this;
    }

    public Step atNoNode() {
        node = Optional.empty();
        return this;
    }

    /** The statement that gives way here. */
    public Optional<Violation> violation() {
        return violation;
    }

    public Step givesWay(Violation found) {
        violation = Optional.of(found);
        return this;
    }

    /** The realization whose invariants are shown. */
    public Optional<Realization> rho() {
        return rho;
    }

    public Step on(Realization realization) {
        rho = Optional.of(realization);
        return this;
    }

    /** Takes the marks of another step, and keeps the colors that there are. */
    public Step onPictureOf(Step other) {
        roles.putAll(other.roles);
        letters.putAll(other.letters);
        setNotes.putAll(other.setNotes);
        setting = other.setting;
        Q = other.Q;
        tight = other.tight;
        node = other.node;
        return keepingColors();
    }
}
