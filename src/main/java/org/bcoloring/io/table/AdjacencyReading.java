package org.bcoloring.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bcoloring.io.GraphDraft;
import org.bcoloring.io.InputException;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.text.Fields;
import org.bcoloring.io.text.Text;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * A vertex and its neighbors to a row. Keys show it. Without them, the evidence is that every neighbor has a row of its
 * own, and that each edge stands at both its ends or, as NetworkX has it, at exactly one.
 */
public final class AdjacencyReading implements Reading {
    /** This reading, for a message. */
    static final String WHAT = "an adjacency list (--format adjacency-list)";
    private static final Pattern PACKING = Pattern.compile("[\\s,;|\\[\\]{}']++");
    private static final Pattern ANNOTATED = Pattern.compile("[^(].*[(:=].*|\\d++[.,]\\d++");
    private static final Pattern PHRASE = Pattern.compile("[(\\[].*|.* .*");

    private final Sheet sheet;
    private final Text text;
    /** All neighbors stand in one field. */
    private boolean packed;
    /** The first row is a header or a count. */
    private boolean headed;
    /** Neighbors without a row would show that the rows are no adjacency list after all. */
    private boolean mustBeClosed;
    private @Nullable Fit fit;

    public AdjacencyReading(Sheet sheet) {
        this.sheet = sheet;
        text = sheet.text();
    }

    /** The vertex of a row and its neighbors. */
    private List<String> names(Row row) {
        List<String> names = new ArrayList<>(row.cells().size());
        for (String cell : row.cells()) {
            boolean numbered = !names.isEmpty() && Fields.count(names.get(0)) >= 0;
            if (packed && !names.isEmpty()) {
                PACKING.splitAsStream(cell).filter(name -> !name.isEmpty()).forEach(names::add);
            } else if (Fields.count(cell) >= 0) {
                names.add(cell);
            } else if (!Columns.ARROWS.contains(cell) && !(numbered && Fields.isMissing(cell))) {
                names.add(names.isEmpty() || numbered ? Fields.whole(cell) : cell);
            }
        }
        return names;
    }

    /** Among keyed rows, one that only counts the vertices. */
    private boolean isCount(Row row) {
        return sheet.isKeyed() && !sheet.isBracketed() && row.cell(0).isEmpty();
    }

    @Override
    public Fit fit() throws IOException {
        if (fit == null) {
            fit = weigh();
        }
        return fit;
    }

    private Fit weigh() throws IOException {
        List<Row> rows = firstGraph();
        boolean whole = sheet.isWhole() || rows.size() + 1 < sheet.data().size();
        boolean byNetworkX = sheet.isByNetworkX();
        headed = sheet.options().header().orElse(false) && !sheet.isKeyed();
        packed = isPacked(rows);
        if (rows.isEmpty() || !sheet.isKeyed() && !packed && !byNetworkX && rows.stream().allMatch(row -> row.end() <= 2)) {
            return Fit.NONE;
        }
        List<List<String>> all = rows.stream().map(this::names).filter(names -> !names.isEmpty()).toList();
        if (all.isEmpty() || all.stream().anyMatch(names -> names.get(names.size() - 1).startsWith("{"))) {
            return Fit.NONE;
        }
        boolean open = sheet.options().header().isEmpty() && !sheet.isKeyed() && !byNetworkX && all.size() > 2;
        headed |= open && (TableHeader.isAboveIndex(rows.get(0)) || isHeader(all, whole));
        List<List<String>> lists = all.subList(headed ? 1 : 0, all.size());
        Neighborhoods found = new Neighborhoods(lists);
        if (!byNetworkX && !found.isSymmetric(whole) && hasOtherNumbers(lists, whole)) {
            return Fit.unread("an adjacency list with degrees, weights or end marks among the neighbors");
        }
        if (sheet.isKeyed()) {
            return Fit.of(fitsKeys(lists, found, whole) ? Fit.Strength.STATED : Fit.Strength.SHAPE, WHAT);
        }
        if (!found.isDistinct() || lists.isEmpty()) {
            return Fit.NONE;
        }
        if (byNetworkX) {
            mustBeClosed = !sheet.options().told();
            return Fit.of(Fit.Strength.STATED, WHAT);
        }
        Fit.Strength evidence = evidence(lists, found, whole);
        boolean loneNumber = all.get(0).size() == 1 && Fields.isWhole(all.get(0).get(0))
                && lists.stream().noneMatch(names -> names.containsAll(all.get(0)));
        if (open && headed && loneNumber && evidence != Fit.Strength.AGAINST) {
            return new Fit(Fit.Strength.PATTERN, false, "an adjacency list whose first row counts the vertices (--header) "
                    + "or is one of them (--no-header)");
        }
        if (sheet.hasExtension("adjlist") && evidence != Fit.Strength.AGAINST) {
            return Fit.of(Fit.Strength.PATTERN, WHAT);
        }
        mustBeClosed = !sheet.options().told();
        return Fit.of(evidence, WHAT);
    }

    /** The rows of the sample up to where a further graph starts. */
    private List<Row> firstGraph() throws IOException {
        List<Row> rows = new ArrayList<>();
        for (Row row : sheet.data()) {
            if (sheet.isKeyed() && !rows.isEmpty() && (isCount(row) || row.cell(0).equals(rows.get(0).cell(0))
                    && row.line() > rows.get(rows.size() - 1).line() + 1)) {
                break;
            }
            if (!isCount(row)) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** Whether the second and last field of some row is a list of vertices. */
    private boolean isPacked(List<Row> rows) {
        if (!sheet.isSeparated() || rows.stream().anyMatch(row -> row.end() > 2)) {
            return false;
        }
        Set<String> heads = rows.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
        return heads.size() == rows.size() && rows.stream().filter(row -> !heads.contains(row.cell(1))
                && !Fields.isWhole(row.cell(1))).anyMatch(row -> {
                    List<String> parts = PACKING.splitAsStream(row.cell(1)).filter(part -> !part.isEmpty()).toList();
                    return parts.size() > 1 && (heads.containsAll(parts)
                            || Fields.isWhole(row.cell(0)) && parts.stream().allMatch(Fields::isWhole));
                });
    }

    /** Counts that the other rows bear out, or words that none of them has. */
    private static boolean isHeader(List<List<String>> all, boolean whole) {
        List<String> first = all.get(0);
        List<List<String>> rest = all.subList(1, all.size());
        long entries = rest.stream().mapToLong(names -> names.size() - 1).sum();
        long m = first.size() == 2 ? Fields.count(first.get(1)) : entries;
        long n = Fields.count(first.get(0));
        if (first.size() <= 2 && n >= 0) {
            return whole ? n == rest.size() && (m == entries || 2 * m == entries) : n > rest.size() && m >= n - 1;
        }
        Set<String> words = new HashSet<>(first);
        return first.size() > 1 && first.stream().noneMatch(Fields::isNumber)
                && rest.stream().flatMap(List::stream).noneMatch(words::contains);
    }

    /** Whether the lists become symmetric without their first, their last, every second or every filling number. */
    private static boolean hasOtherNumbers(List<List<String>> lists, boolean whole) {
        if (lists.size() < 3 || lists.stream().allMatch(names -> names.size() <= 3)
                || lists.stream().map(names -> names.get(0)).distinct().count() < lists.size()) {
            return false;
        }
        if (lists.stream().allMatch(names -> names.size() > 1 && Fields.count(names.get(1)) == names.size() - 2)
                && lists.stream().map(List::size).distinct().count() > 1) {
            return true;
        }
        List<BiPredicate<List<String>, Integer>> extras = List.of((names, i) -> i == 1,
                (names, i) -> i == names.size() - 1, (names, i) -> i % 2 == 0,
                (names, i) -> names.get(i).equals("0") || names.get(i).equals("-1"));
        return extras.stream().anyMatch(extra -> new Neighborhoods(lists.stream().map(names -> IntStream
                .range(0, names.size()).filter(i -> i == 0 || !extra.test(names, i)).mapToObj(names::get).toList())
                .toList()).isSymmetric(whole));
    }

    /** Whether the keys are vertices like their values, and not captions or the numbers of edges, records or rows. */
    private static boolean fitsKeys(List<List<String>> lists, Neighborhoods found, boolean whole) {
        Set<String> keys = lists.stream().map(names -> names.get(0)).collect(Collectors.toSet());
        List<String> values = lists.stream().flatMap(names -> names.stream().skip(1)).toList();
        Set<String> named = new HashSet<>(values);
        boolean numbers = !named.isEmpty() && Ends.kindOf(named) == Ends.Values.INTEGERS;
        boolean twoEach = lists.stream().allMatch(names -> names.size() == 3);
        boolean numberedEdges = lists.size() > 2 && twoEach && named.size() < values.size()
                && found.mutual() < found.inner() + (found.inner() == 0 && whole ? 1 : 0);
        boolean weights = !found.isClean() && found.mutual() < found.inner()
                && lists.stream().allMatch(names -> names.size() % 2 == 1);
        boolean matrixRows = 4 * found.entries() < 3L * values.size()
                || numbers && keys.size() > 1 && !found.isClean() && twoEach;
        boolean records = found.inner() == 0 && !numbers && !named.isEmpty()
                && (Ends.kindOf(keys) == Ends.Values.INTEGERS || named.stream().anyMatch(PHRASE.asMatchPredicate()));
        boolean captions = keys.stream().filter(key -> !named.contains(key))
                .anyMatch(key -> Fields.isCaption(key) || numbers && !Fields.isWhole(key));
        boolean annotations = named.stream().filter(name -> !keys.contains(name))
                .anyMatch(name -> ANNOTATED.matcher(name).matches() || Fields.isMissing(name));
        boolean otherKeys = numberedEdges || matrixRows || records || captions;
        return !otherKeys && !weights && !annotations;
    }

    /** The evidence of rows without keys. */
    private Fit.Strength evidence(List<List<String>> lists, Neighborhoods found, boolean whole) {
        Set<Integer> widths = lists.stream().map(List::size).collect(Collectors.toSet());
        Set<String> names = lists.stream().flatMap(List::stream).collect(Collectors.toSet());
        boolean numbers = Ends.kindOf(names) == Ends.Values.INTEGERS;
        boolean closed = whole ? found.isClosed() : widths.size() > 3 && (numbers || found.inner() > 0);
        boolean eachEdgeOnce = widths.contains(1) && found.isClean() && found.mutual() == 0 && closed;
        if (found.isSymmetric(whole) || eachEdgeOnce) {
            return Fit.Strength.PATTERN;
        }
        Set<String> leading = lists.stream().flatMap(row -> row.stream().limit(2)).collect(Collectors.toSet());
        List<String> further = lists.stream().flatMap(row -> row.stream().skip(2)).toList();
        boolean ragged = widths.size() > (widths.contains(1) ? 2 : 1);
        boolean possible;
        if (!numbers) {
            possible = further.stream().anyMatch(name -> !Fields.isNumber(name) && leading.contains(name))
                    || sheet.hasExtension("adjlist") && further.stream().noneMatch(Fields::isNumber);
        } else if (lists.size() > 4 && lists.stream().allMatch(AdjacencyReading::isRising)
                && (ragged || lists.stream().filter(row -> row.size() > 2 && leading.contains(row.get(2))).count() > 1)) {
            possible = true;
        } else if (ragged) {
            possible = !whole || Ends.isRange(names) || further.stream().anyMatch(leading::contains);
        } else {
            boolean wide = Collections.max(widths) > 3;
            // A tree that is listed by parents names each child once, and only all its columns number the vertices.
            boolean tree = !Ends.isRange(leading) && names.size() == found.entries() + 1;
            boolean numbered = lists.size() > 2 && Ends.isRange(names) && (tree || wide);
            possible = found.isClean() && (numbered || found.isClosed() && (wide || widths.contains(1)));
        }
        return possible || packed ? Fit.Strength.SHAPE : Fit.Strength.AGAINST;
    }

    /** Whether each number is larger than the one before, as when a vertex lists only its later neighbors. */
    private static boolean isRising(List<String> row) {
        return IntStream.range(1, row.size()).allMatch(i -> Fields.count(row.get(i - 1)) < Fields.count(row.get(i)));
    }

    @Override
    public Optional<NamedGraph> next() throws IOException {
        fit();
        GraphDraft draft = new GraphDraft(text);
        draft.markBothWays();
        BitSet listed = new BitSet();
        Map<String, Long> properties = new HashMap<>();
        long count = -1;
        long start = 0;
        boolean apart = false;
        for (Optional<Row> next = sheet.next(); next.isPresent(); next = sheet.next()) {
            Row row = next.get();
            List<String> names = row.marked() ? List.of() : names(row);
            apart |= row.gap() > 0 || row.marked();
            if (row.marked() && EdgeRows.isGlued(row) && (start > 0 || sheet.isKeyed())) {
                text.note(row.line(), "this row is taken for a comment");
            }
            if (names.isEmpty()) {
                continue;
            }
            // A further graph starts over with the first vertex, once every vertex has had its row.
            boolean startsOver = apart && draft.has(names.get(0)) && draft.vertex(names.get(0)) == 0
                    && listed.nextClearBit(0) == draft.vertexCount();
            if (start > 0 && sheet.isKeyed() && (isCount(row) || startsOver)) {
                sheet.unread(row);
                break;
            }
            apart = false;
            if (headed || isCount(row)) {
                text.note(row.line(), "this row is taken for a header");
                count = names.size() <= 2 && !TableHeader.isAboveIndex(row) ? Fields.count(names.get(0)) : -1;
                headed = false;
                continue;
            }
            start = start > 0 ? start : row.line();
            if (isProperty(names, draft)) {
                properties.put(names.get(0), row.line());
            }
            int v = draft.vertex(names.get(0));
            listed.set(v);
            for (String name : names.subList(1, names.size())) {
                draft.edge(v, draft.vertex(name));
                properties.remove(name);
            }
        }
        if (!properties.isEmpty()) {
            throw text.error(Collections.min(properties.values()), "this line could give a property of the graph, and no "
                    + "vertex; remove it, or give --format adjacency-list to read it as a vertex");
        }
        return start == 0 ? Optional.empty() : Optional.of(finish(draft, listed, count, start));
    }

    /** A line such as "Girth: 3" or "Planar: No" below the lists. It is a vertex after all if some list names it. */
    private boolean isProperty(List<String> names, GraphDraft draft) {
        if (!sheet.isKeyed() || sheet.isBracketed() || sheet.options().told() || names.size() < 2) {
            return false;
        }
        boolean newWord = draft.vertexCount() > 0 && !Fields.isNumber(names.get(0)) && !draft.has(names.get(0));
        return newWord && (Fields.isNumber(names.get(1)) || names.get(1).matches("(?i)yes|no|true|false")
                || draft.has("1") && !draft.has(names.get(1)));
    }

    private NamedGraph finish(GraphDraft draft, BitSet listed, long count, long start) throws InputException {
        int unlisted = listed.nextClearBit(0);
        boolean closed = unlisted == draft.vertexCount();
        if (mustBeClosed && !closed) {
            throw text.error(start, "some neighbors have no row of their own, so this could be " + WHAT + " or "
                    + EdgeListReading.WHAT);
        }
        if (count >= 0 && !draft.completeTo(count)) {
            throw text.error(start, "the row above counts " + count + " vertices but there are " + draft.vertexCount());
        }
        NamedGraph named = draft.finish();
        if (!closed) {
            text.note("some neighbors have no row of their own, such as " + Text.quote(named.name(unlisted))
                    + "; is the file cut short?");
            Spellings.noteLookalikes(named, text);
        }
        return named;
    }
}
