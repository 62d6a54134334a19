package org.bcoloring.io.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.text.Text;

/** A table declares no vertices, so a slip in a name makes a new one. This points out the likely slips. */
final class Spellings {
    /** A larger table was not typed. */
    private static final int MOST_VERTICES = 20_000;
    private static final Pattern IGNORED = Pattern.compile("\\s+|\\.$");

    private Spellings() {
    }

    /** Notes the first two names that differ only in case, spacing, width of letters or a final period. */
    static void noteLookalikes(NamedGraph named, Text text) {
        int n = named.graph().vertexCount();
        Map<String, String> seen = new HashMap<>();
        for (int v = 0; v < n && n <= MOST_VERTICES; v++) {
            String plain = Normalizer.normalize(named.name(v), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            String twin = seen.put(IGNORED.matcher(plain).replaceAll(""), named.name(v));
            if (twin != null) {
                text.note(Text.quote(twin) + " and " + Text.quote(named.name(v))
                        + " differ only in case, spacing or the like, and are two vertices");
                return;
            }
        }
    }
}
