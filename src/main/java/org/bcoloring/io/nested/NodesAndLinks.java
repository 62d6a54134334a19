package org.bcoloring.io.nested;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.bcoloring.graph.IntList;
import org.bcoloring.io.GraphDraft;
import org.bcoloring.io.InputException;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.text.Fields;
import org.bcoloring.io.text.Text;

/** The two lists of node-link JSON. Only when both are known can one tell whether links give ids or positions. */
final class NodesAndLinks {
    /** The keys that may identify a node, the surest first. */
    private static final List<String> KEYS = List.of("id", "key", "name", "label");

    /** A value that may name a node. */
    record Id(String text, boolean number) {
        static final Id NONE = new Id("", false);
    }

    private final Text text;
    private final long start;
    private final GraphDraft draft;
    /** For each of the keys, its value in each node; empty where there is none. */
    private final List<List<String>> values = KEYS.stream().<List<String>>map(key -> new ArrayList<>()).toList();
    private final IntList lines = new IntList();
    /** What the links call their ends, numbered in order of appearance. */
    private final Map<String, Integer> mentions = new LinkedHashMap<>();
    /** Both ends of each link, by those numbers. */
    private final IntList ends = new IntList();
    private boolean hasLinks;
    private boolean onlyNumbers = true;
    private long count = -1;
    private final OtherFields others = new OtherFields();
    private Optional<InputException> fault = Optional.empty();

    NodesAndLinks(Text text, long start) {
        this.text = text;
        this.start = start;
        draft = new GraphDraft(text);
    }

    void markDirected() {
        draft.markDirected();
    }

    /** The file gives the number of vertices. */
    void count(long n) {
        count = n;
    }

    OtherFields others() {
        return others;
    }

    /** The lists could not be read to their end. */
    void spoil(InputException cause) {
        fault = Optional.of(cause);
    }

    /** Of this object and the one under its key "graph", the first that has links. The other gives what it lacks. */
    NodesAndLinks orInner(NodesAndLinks inner) throws InputException {
        if (hasLinks && !lines.isEmpty()) {
            return this;
        }
        if (inner.fault.isPresent()) {
            throw inner.fault.get();
        }
        NodesAndLinks graph = hasLinks || !inner.hasLinks ? this : inner;
        NodesAndLinks other = graph == this ? inner : this;
        if (hasLinks && inner.hasLinks) {
            throw text.error(start, "there are links both inside and outside 'graph'; keep one of the lists");
        }
        if (graph.lines.isEmpty()) {
            IntStream.range(0, other.lines.size()).forEach(v -> graph.lines.add(other.lines.get(v)));
            IntStream.range(0, KEYS.size()).forEach(key -> graph.values.get(key).addAll(other.values.get(key)));
            graph.count = Math.max(count, inner.count);
        }
        graph.others.addAll(other.others);
        return graph;
    }

    void node(Map<String, Id> fields, long line) throws InputException {
        draft.expectVertices(lines.size() + 1L);
        lines.add((int) Math.min(line, Integer.MAX_VALUE));
        for (int key = 0; key < KEYS.size(); key++) {
            values.get(key).add(fields.getOrDefault(KEYS.get(key), Id.NONE).text());
        }
    }

    void startLinks() {
        hasLinks = true;
    }

    void link(Id source, Id target, long line) throws InputException {
        hasLinks = true;
        draft.expectEdges(ends.size() / 2 + 1L);
        for (Id end : List.of(source, target)) {
            if (end.text().isEmpty()) {
                throw text.error(line, "an end of this link is empty");
            }
            onlyNumbers &= end.number();
            ends.add(mentions.computeIfAbsent(end.text(), name -> mentions.size()));
        }
    }

    NamedGraph finish() throws InputException {
        if (!hasLinks) {
            throw text.error(start, "this JSON has no list 'links' or 'edges'; only the node-link form is read");
        }
        IntList vertices = lines.isEmpty() ? fromLinks() : fromNodes();
        Optional<String> doubt = others.doubt(draft.vertexCount(), ends.size() / 2, !lines.isEmpty() || count >= 0);
        if (doubt.isPresent()) {
            throw text.error(start, doubt.get());
        }
        for (int i = 0; i < ends.size(); i += 2) {
            draft.edge(vertices.get(ends.get(i)), vertices.get(ends.get(i + 1)));
        }
        return draft.finish();
    }

    /** The vertex of each mention, where no node is listed. */
    private IntList fromLinks() throws InputException {
        IntList vertices = new IntList();
        for (String name : mentions.keySet()) {
            vertices.add(draft.vertex(name));
        }
        if (count >= 0 && !draft.completeTo(count)) {
            throw text.error(start, "the file counts " + count + " vertices, which the links do not bear out");
        }
        return vertices;
    }

    /** The vertex of each mention; node i is vertex i. */
    private IntList fromNodes() throws InputException {
        int n = lines.size();
        if (count > n) {
            throw text.error(start, "the file counts " + count + " vertices but lists " + n);
        }
        boolean positions = onlyNumbers
                && mentions.keySet().stream().mapToLong(Fields::count).allMatch(i -> i >= 0 && i < n);
        int key = IntStream.range(0, KEYS.size()).filter(i -> (i < 2 || isUnique(i)) && !values.get(i).contains("")
                && new HashSet<>(values.get(i)).containsAll(mentions.keySet())).findFirst().orElse(-1);
        int naming = key >= 0 ? key : IntStream.range(0, KEYS.size()).filter(this::isUnique).findFirst().orElse(-1);
        if (key < 0 && (!positions || naming >= 0 && areMostlyIds(values.get(naming)))) {
            Set<String> known = new HashSet<>(values.get(Math.max(naming, 0)));
            List<String> unknown = new ArrayList<>(mentions.keySet());
            unknown.removeIf(known::contains);
            throw text.error(start, "the links name nodes that are not listed"
                    + (unknown.isEmpty() ? "" : ", such as " + Text.quote(unknown.get(0))));
        }
        for (int v = 0; v < n; v++) {
            draft.declare(naming < 0 ? Integer.toString(v) : values.get(naming).get(v), lines.get(v));
            String label = values.get(KEYS.indexOf("label")).get(v);
            draft.label(v, label.isEmpty() ? values.get(KEYS.indexOf("name")).get(v) : label);
        }
        IntList vertices = new IntList();
        for (String name : mentions.keySet()) {
            int v = key < 0 ? (int) Fields.count(name) : draft.vertex(name);
            if (key >= 2 && positions && v != Fields.count(name)) {
                throw text.error(start, "the links could give nodes by " + KEYS.get(key) + " or by position; give "
                        + "each node an id");
            }
            vertices.add(v);
        }
        if (key < 0 && naming >= 0) {
            text.note("the links are taken to give nodes by their position in the list, from 0");
        }
        return vertices;
    }

    /** Whether the ends of the links are ids but for a few. Ids from 1 to n with positions from 0 are R's usual way. */
    private boolean areMostlyIds(List<String> ids) {
        boolean fromOne = IntStream.range(0, ids.size()).allMatch(v -> Fields.count(ids.get(v)) == v + 1);
        return !fromOne && 2 * ids.stream().filter(mentions::containsKey).count() >= mentions.size();
    }

    private boolean isUnique(int key) {
        Set<String> distinct = new HashSet<>(values.get(key));
        return distinct.size() == lines.size() && !distinct.contains("");
    }
}
