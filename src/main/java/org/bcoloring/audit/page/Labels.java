package org.bcoloring.audit.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Short labels for long names, which differ wherever the names do. */
final class Labels {
    static final int LONGEST = 14;

    private static final int HEAD = 5;
    /** How much of what two names share is shown before they differ. */
    private static final int LEAD = 3;

    private Labels() {
    }

    /** A name loses its middle. If that makes two alike, they keep the part where they first differ, or else everything. */
    static List<String> of(List<String> names) {
        List<String> labels = new ArrayList<>(names.stream().map(Labels::ends).toList());
        for (List<Integer> alike : clashes(labels)) {
            int[] first = letters(names.get(alike.get(0)));
            int shared = alike.stream().mapToInt(v -> Arrays.mismatch(first, letters(names.get(v)))).filter(at -> at >= 0).min()
                    .orElse(0);
            alike.forEach(v -> labels.set(v, window(letters(names.get(v)), Math.max(0, shared - LEAD))));
        }
        for (List<Integer> alike : clashes(labels)) {
            alike.forEach(v -> labels.set(v, names.get(v)));
        }
        return labels;
    }

    private static List<List<Integer>> clashes(List<String> labels) {
        return IntStream.range(0, labels.size()).boxed().collect(Collectors.groupingBy(labels::get)).values().stream()
                .filter(alike -> alike.size() > 1).toList();
    }

    private static int[] letters(String name) {
        return name.codePoints().toArray();
    }

    private static String ends(String name) {
        int[] letters = letters(name);
        int tail = LONGEST - HEAD - 1;
        return letters.length <= LONGEST ? name
                : new String(letters, 0, HEAD) + "…" + new String(letters, letters.length - tail, tail);
    }

    private static String window(int[] letters, int from) {
        int length = Math.min(LONGEST - 2, letters.length - from);
        return (from > 0 ? "…" : "") + new String(letters, from, length) + (from + length < letters.length ? "…" : "");
    }
}
