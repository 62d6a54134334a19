package org.bcoloring.weaver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Insertions into a source file. None holds a line break, so every line keeps its number. */
final class Edits {
    private record Insertion(int offset, String code) {
    }

    private final List<Insertion> insertions = new ArrayList<>();

    /** Adds code at an offset, after any that is there already. */
    void insert(int offset, String code) {
        insertions.add(new Insertion(offset, code));
    }

    String applyTo(String text) {
        insertions.sort(Comparator.comparingInt(Insertion::offset));
        StringBuilder woven = new StringBuilder();
        int done = 0;
        for (Insertion insertion : insertions) {
            woven.append(text, done, insertion.offset()).append(' ').append(insertion.code()).append(' ');
            done = insertion.offset();
        }
        return woven.append(text, done, text.length()).toString();
    }
}
