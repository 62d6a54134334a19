package org.bcoloring.io.nested;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bcoloring.io.text.Text;

/** The numbers and lists of a JSON graph that are not read. None may be dropped that could add vertices or edges. */
final class OtherFields {
    private static final Pattern OF_VERTICES = Pattern.compile("n|v|nv|order|.*(node|vert|isolat).*");
    private static final Pattern OF_EDGES = Pattern.compile("e|arcs|adj|adjacency|.*(edges|links)");
    private static final Pattern OF_NEITHER = Pattern.compile("id|m|.*(version|seed|year|date|time|weight|edge|link).*");

    /** A number, or a list with its length. */
    private record Field(String key, long size, boolean list) {
    }

    private final List<Field> fields = new ArrayList<>();

    /** Records a field of the graph's own object, or a deeper one whose key speaks of vertices. */
    void add(String key, long size, boolean list, boolean top) {
        if (size > 0 && (top || OF_VERTICES.matcher(key).matches())) {
            fields.add(new Field(key, size, list));
        }
    }

    void addAll(OtherFields others) {
        fields.addAll(others.fields);
    }

    /** Why a graph of n vertices and m links may be incomplete, given whether its vertices were listed or counted. */
    Optional<String> doubt(long n, long m, boolean verticesGiven) {
        for (Field field : fields) {
            if (field.list && OF_EDGES.matcher(field.key).matches()) {
                return Optional.of(Text.quote(field.key) + " could list further edges; move them to 'edges', or remove it");
            }
            if (!verticesGiven && couldAddVertices(field, n, m)) {
                return Optional.of(Text.quote(field.key) + " could give vertices that no link names; list all vertices "
                        + "under 'nodes', or count them under 'n'");
            }
        }
        return Optional.empty();
    }

    private static boolean couldAddVertices(Field field, long n, long m) {
        if (OF_VERTICES.matcher(field.key).matches()) {
            return field.size > n || field.list && (field.size < n || field.key.contains("isolat"));
        }
        return field.size > n && field.size != m && !OF_NEITHER.matcher(field.key).matches();
    }
}
