package org.bcoloring.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.bcoloring.graph.IntList;
import org.bcoloring.io.GraphDraft;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.text.Fields;
import org.bcoloring.io.text.Text;

/**
 * METIS and Chaco: a row {@code n m [format [constraints]]}, then the neighbors of each of the vertices 1 to n. A blank
 * line is an isolated vertex. The counts and the symmetry of the lists are the evidence, and are checked to the end.
 */
public final class MetisReading implements Reading {
    private static final String WHAT = "METIS (--format metis)";

    private final Sheet sheet;
    private final Text text;

    /** The first row: the counts, how many numbers lead each row, and how many there are to a neighbor. */
    private record Counts(long n, long m, long leading, int stride) {
        static Optional<Counts> of(Row row) {
            List<String> cells = row.values();
            String format = cells.size() > 2 ? cells.get(2) : "0";
            if (cells.size() < 2 || cells.size() > 4 || cells.stream().anyMatch(cell -> Fields.count(cell) < 0)
                    || !format.matches("[01]{1,3}")) {
                return Optional.empty();
            }
            long flags = Fields.count(format);
            long weights = flags / 10 % 10 * (cells.size() > 3 ? Math.max(1, Fields.count(cells.get(3))) : 1);
            return Optional.of(new Counts(Fields.count(cells.get(0)), Fields.count(cells.get(1)), flags / 100 + weights,
                    1 + (int) (flags % 10)));
        }

        /** The neighbors in a row, if it has the right length and they are vertices. */
        Optional<List<String>> neighbors(Row row) {
            List<String> cells = row.values();
            List<String> neighbors = new ArrayList<>();
            for (long i = leading; i < cells.size(); i += stride) {
                long v = Fields.count(cells.get((int) i));
                if (v < 1 || v > n) {
                    return Optional.empty();
                }
                neighbors.add(cells.get((int) i));
            }
            return cells.size() >= leading && (cells.size() - leading) % stride == 0 ? Optional.of(neighbors)
                    : Optional.empty();
        }
    }

    public MetisReading(Sheet sheet) {
        this.sheet = sheet;
        text = sheet.text();
    }

    @Override
    public Fit fit() throws IOException {
        List<Row> data = sheet.data();
        Optional<Counts> header = data.isEmpty() || sheet.isKeyed() || sheet.isBracketed()
                || !sheet.options().header().orElse(true) ? Optional.empty() : Counts.of(data.get(0));
        if (header.isEmpty() || data.size() - 1 > header.get().n()) {
            return Fit.NONE;
        }
        Counts counts = header.get();
        boolean whole = sheet.isWhole();
        boolean blanksCount = !whole || data.size() - 1 < counts.n();
        List<List<String>> lists = new ArrayList<>();
        for (Row row : sheet.sample()) {
            if (row.line() > data.get(0).line()) {
                lists.addAll(Collections.nCopies(blanksCount ? (int) Math.min(row.gap(), data.size() + 100_000) : 0,
                        List.of()));
                Optional<List<String>> neighbors = counts.neighbors(row);
                if (!row.marked() && neighbors.isEmpty() || lists.size() > 1_000_000) {
                    return Fit.NONE;
                }
                neighbors.filter(list -> !row.marked() && (blanksCount || row.end() > 0)).ifPresent(lists::add);
            }
        }
        Neighborhoods found = Neighborhoods.numbered(lists, 1);
        boolean hinted = sheet.hasExtension("graph", "metis", "chaco");
        if (!found.isClean() || found.mutual() < found.inner()) {
            return Fit.NONE;
        }
        if (whole) {
            boolean counted = found.isClosed() && found.entries() == 2 * counts.m();
            boolean stated = counted && (counts.m() > 0 || hinted && counts.n() > 1);
            boolean possible = found.mutual() >= (hinted ? 2 : 6) || counted && text.line() > counts.n() + 1;
            return Fit.of(stated ? Fit.Strength.STATED : possible ? Fit.Strength.SHAPE : Fit.Strength.AGAINST, WHAT);
        }
        Set<Integer> degrees = lists.stream().map(List::size).collect(Collectors.toSet());
        return Fit.of(found.isSymmetric(false) || degrees.size() > 2 ? Fit.Strength.STATED
                : hinted || counts.n() * Collections.max(degrees) == 2 * counts.m() ? Fit.Strength.SHAPE
                : Fit.Strength.AGAINST, WHAT);
    }

    @Override
    public Optional<NamedGraph> next() throws IOException {
        Optional<Row> next = sheet.next();
        while (next.isPresent() && next.get().marked()) {
            next = sheet.next();
        }
        if (next.isEmpty()) {
            return Optional.empty();
        }
        Row header = next.get();
        Counts counts = Counts.of(header).orElseThrow(() -> text.error(header.line(),
                "expected the counts 'VERTICES EDGES' of METIS but found " + Columns.listed(header)));
        GraphDraft.checkCounts(text, header.line(), counts.n(), counts.m());
        GraphDraft draft = new GraphDraft(text, counts.n(), 1);
        draft.markBothWays();
        // Each row as its place among all lines, its degree and its neighbors; only the end shows if blank lines count.
        IntList lists = new IntList();
        long place = 0;
        long filled = 0;
        for (next = sheet.next(); next.isPresent(); next = sheet.next()) {
            Row row = next.get();
            place += row.gap() + (row.marked() ? 0 : 1);
            if (!row.marked() && row.end() > 0) {
                List<String> neighbors = counts.neighbors(row).orElseThrow(() -> text.error(row.line(),
                        "expected neighbors from 1 to " + counts.n() + ", with the weights that the header declares"));
                if (++filled > counts.n()) {
                    throw text.error(row.line(), "there are more rows than the header declares vertices");
                }
                draft.expectEdges(lists.size() - 2 * filled + neighbors.size());
                lists.add((int) Math.min(place - 1, counts.n()));
                lists.add(neighbors.size());
                neighbors.forEach(name -> lists.add((int) Fields.count(name) - 1));
            }
        }
        for (int at = 0, index = 0; at < lists.size(); at += 2 + lists.get(at + 1), index++) {
            int v = filled == counts.n() ? index : lists.get(at);
            if (v >= counts.n()) {
                throw text.error(header.line(), "with its blank lines, the file has more rows than vertices");
            }
            for (int i = 0; i < lists.get(at + 1); i++) {
                draft.edge(v, lists.get(at + 2 + i));
            }
        }
        NamedGraph named = draft.finish();
        if (draft.listed() != 2 * counts.m() || named.graph().edgeCount() != counts.m()) {
            throw text.error(header.line(), "the header declares " + counts.m() + " edges, but the rows do not list that "
                    + "many at both ends: the file is cut short, or is not METIS");
        }
        return Optional.of(named);
    }
}
