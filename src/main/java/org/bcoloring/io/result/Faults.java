package org.bcoloring.io.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The faults of one kind: the first few in words, and a count of the others. */
final class Faults {
    private static final int SHOWN = 5;

    private final String kind;
    private final List<String> shown = new ArrayList<>();
    private long more;

    Faults(String kind) {
        this.kind = kind;
    }

    void add(Supplier<String> fault) {
        if (shown.size() < SHOWN) {
            shown.add(fault.get());
        } else {
            more++;
        }
    }

    void appendTo(List<String> all) {
        all.addAll(shown);
        if (more > 0) {
            all.add(kind + ": " + more + " more");
        }
    }
}
