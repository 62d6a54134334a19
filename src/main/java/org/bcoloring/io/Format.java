package org.bcoloring.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The formats of graph files. Each goes by its name, as {@code edge-list}, and by its extensions. */
public enum Format {
    DIMACS("col", "clq"),
    PACE("gr"),
    GRAPH6("g6", "d6"),
    SPARSE6("s6"),
    EDGE_LIST("el", "edges", "edgelist", "ncol"),
    CSV("tsv"),
    MATRIX_MARKET("mtx", "mm"),
    GML(),
    GRAPHML(),
    DOT("gv");

    private final List<String> extensions;

    Format(String... extensions) {
        this.extensions = List.of(extensions);
    }

    /** The format with this name or extension, in any case. */
    public static Optional<Format> named(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return Arrays.stream(values()).filter(f -> f.toString().equals(lower) || f.extensions.contains(lower))
                .findFirst();
    }

    /** The format that a file name's extension stands for, looking past {@code .gz}. */
    public static Optional<Format> ofFile(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        String plain = lower.endsWith(".gz") ? lower.substring(0, lower.length() - ".gz".length()) : lower;
        return plain.contains(".") ? named(plain.substring(plain.lastIndexOf('.') + 1)) : Optional.empty();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
