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
    enum Role { COUNTS, DATA, EITHER }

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
        boolean possible = !counts.numbers.contains(-1L) && (counts.numbers.size() == 1 || most >= rest.size() / 2);
        return possible ? Optional.of(counts) : Optional.empty();
    }

    List<Row> rows() {
        return rows;
    }

    long vertices() {
        return numbers.get(0);
    }

    /** Decides from the graph of all the other rows. */
    Role role(GraphDraft rest) {
        long n = vertices();
        long edges = rest.listed();
        boolean within = rest.isWithin(n);
        boolean exact = rest.vertexCount() == n;
        if (numbers.size() == 1) {
            // As a vertex that the edges name anyway it changes nothing, unless as a count it adds isolated ones.
            boolean known = rest.has(Long.toString(n));
            return (known ? within && !exact : within || exact || n == edges) ? Role.EITHER : Role.DATA;
        }
        boolean square = numbers.size() == 3 && numbers.get(1) == n && numbers.get(2) == edges;
        long m = square ? edges : numbers.get(1);
        boolean counted = m == edges || edges >= FEWEST && exact && (m == 2 * edges || 2 * m == edges);
        if (counted && (within || exact && !rest.has(Long.toString(n)) && !rest.has(Long.toString(m)))) {
            // As an edge, the row would be a loop, or leave a gap in the numbers of the vertices.
            return apart || numbers.get(1) == n || !within || m > n + 1 || m > n && !exact ? Role.COUNTS : Role.EITHER;
        }
        boolean swapped = n == edges && rest.vertexCount() == m && rest.isWithin(m);
        boolean miscounted = exact && within && (apart || m > n + 1 || m == n && !rest.has(Long.toString(n)));
        boolean beyond = m == edges && !rest.has(Long.toString(n)) && !rest.has(Long.toString(m))
                && n >= rest.vertexCount();
        return edges >= FEWEST && (swapped || miscounted || beyond) ? Role.EITHER : Role.DATA;
    }
}
