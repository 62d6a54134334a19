package org.bcoloring.io.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.bcoloring.io.GraphDraft;
import org.bcoloring.io.text.Fields;

/**
 * First rows of an edge list that may count its vertices and edges: {@code n m}, {@code n n m}, {@code n} alone, or
 * {@code n} and {@code m} in a row each. They are held back until the end of the file shows what they are.
 */
final class CountRows {
    /** With fewer edges, a first edge is too often their count in some looser sense. */
    private static final int FEWEST = 4;

    private final List<Row> rows;
    private final List<Long> numbers;
    /** The rows are not as wide as those below. */
    private final boolean apart;

    /** What the rows turn out to be. */
    enum RowRole { COUNTS, DATA, EITHER }

    private CountRows(List<Row> rows, boolean apart) {
        this.rows = rows;
        this.apart = apart;
        numbers = rows.stream().flatMap(row -> row.values().stream()).map(Fields::count).toList();
    }

    /** The first rows of a sample, unless the other rows show already that they are no counts. */
    static Optional<CountRows> of(List<Row> sample) {
        int held = sample.size() > 2 && sample.get(0).filled() == 1 && sample.get(1).filled() == 1 ? 2 : 1;
        List<Row> rest = sample.subList(held, sample.size());
        if (rest.isEmpty() || sample.get(0).filled() > 4 || sample.get(0).filled() == 1 && rest.get(0).filled() == 1) {
            return Optional.empty();
        }
        CountRows counts = new CountRows(sample.subList(0, held),
                rest.stream().noneMatch(row -> row.filled() == sample.get(0).filled()));
        long most = Collections.max(counts.numbers);
        // Counts have no leading zeros, and four numbers above rows of four are an edge with its data.
        boolean possible = !counts.numbers.contains(-1L) && (counts.apart || counts.numbers.size() < 4)
                && sample.get(0).values().stream().noneMatch(cell -> cell.length() > 1 && cell.startsWith("0"))
                && (counts.numbers.size() == 1 || most >= rest.size() / 2);
        return possible ? Optional.of(counts) : Optional.empty();
    }

    List<Row> rows() {
        return rows;
    }

    long vertices() {
        return numbers.get(0);
    }

    /** Decides from the graph of all the other rows, of which {@code lone} have one endpoint. */
    RowRole role(GraphDraft rest, long lone) {
        return numbers.size() == 1 ? roleOfOne(rest, lone) : roleOfSeveral(rest);
    }

    private RowRole roleOfOne(GraphDraft rest, long lone) {
        long n = vertices();
        boolean within = rest.isWithin(n);
        boolean exact = rest.vertexCount() == n;
        if (rest.has(Long.toString(n))) {
            // As a vertex it changes nothing. As a count it may add isolated vertices, or announce further graphs.
            return !exact && (within || lone == 0 && n > 0 && n != rest.listed()) ? RowRole.EITHER : RowRole.DATA;
        }
        boolean fillsGap = n == 0 || n <= rest.vertexCount() && rest.isWithin(rest.vertexCount() + 1L);
        return within || exact || n == rest.listed() || lone == 0 && !fillsGap && n <= 2L * rest.vertexCount()
                ? RowRole.EITHER : RowRole.DATA;
    }

    private RowRole roleOfSeveral(GraphDraft rest) {
        long n = vertices();
        long edges = rest.listed();
        boolean within = rest.isWithin(n);
        boolean exact = rest.vertexCount() == n;
        boolean square = numbers.size() == 3 && numbers.get(1) == n && numbers.get(2) == edges;
        long m = square ? edges : numbers.get(1);
        boolean strangers = !rest.has(Long.toString(n)) && !rest.has(Long.toString(m));
        boolean counted = m == edges || edges >= FEWEST && exact && (m == 2 * edges || 2 * m == edges);
        if (counted && (within || exact && strangers)) {
            // As an edge, the row would be a loop, or leave a gap in the numbers of the vertices.
            return apart || numbers.get(1) == n || !within || m > n + 1 || m > n && !exact ? RowRole.COUNTS : RowRole.EITHER;
        }
        boolean swapped = n == edges && (rest.vertexCount() == m && rest.isWithin(m)
                || rest.vertexCount() <= m && (strangers || rest.isWithin(m) && rest.vertexCount() < m));
        boolean miscounted = exact && within && (apart || m > n + 1 || m == n);
        boolean beyond = strangers && (m == edges && n >= rest.vertexCount() || exact);
        return edges >= FEWEST && (swapped || miscounted || beyond) ? RowRole.EITHER : RowRole.DATA;
    }
}
